/** A worker's pending events, as a ladder queue. Its worker's thread runs it. */
@org.jspecify.annotations.NullMarked
package io.gtw.internal.queue;
