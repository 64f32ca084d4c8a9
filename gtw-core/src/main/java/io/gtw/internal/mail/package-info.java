/**
 * Events on their way to a worker's queue, and their cancellations. Each instance belongs to one
 * worker's thread, except the {@code InjectionQueue}, which any thread may call.
 */
@org.jspecify.annotations.NullMarked
package io.gtw.internal.mail;
