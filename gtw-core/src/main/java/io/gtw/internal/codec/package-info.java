/**
 * Turns messages into bytes in an event buffer, and back. Each worker has its own {@code Kinds}.
 * The codecs are shared by all threads, and so is a run's {@code KindRegistry}, under a lock.
 */
@org.jspecify.annotations.NullMarked
package io.gtw.internal.codec;
