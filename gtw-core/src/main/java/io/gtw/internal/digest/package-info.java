/**
 * Hashes an LP's state so that equal states have equal digests on any JVM, and records it so that a
 * change can be named. Start at {@link io.gtw.internal.digest.Fingerprint}. An object here belongs
 * to the thread that made it, and the state must not change while that thread reads it.
 */
@org.jspecify.annotations.NullMarked
package io.gtw.internal.digest;
