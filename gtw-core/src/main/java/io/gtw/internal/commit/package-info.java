/**
 * Output, commit actions and failures, which wait until GVT has passed their event. A worker's
 * thread holds its own {@code Effects}; the starting thread owns the {@code Collector}, and applies
 * them in event order.
 */
@org.jspecify.annotations.NullMarked
package io.gtw.internal.commit;
