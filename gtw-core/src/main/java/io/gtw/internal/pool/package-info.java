/**
 * The free event buffers, and the strategies by which workers take and free them. Each worker's
 * thread runs its own {@code BufferPools}; only {@code SharedPool} and {@code CheckedStrategy} are
 * shared.
 */
@org.jspecify.annotations.NullMarked
package io.gtw.internal.pool;
