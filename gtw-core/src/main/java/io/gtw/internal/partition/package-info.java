/**
 * Splits LPs among workers so that load is even and few messages cross, by multilevel recursive
 * bisection. The same input always gives the same split. Each object belongs to one thread.
 *
 * <pre>
 * Traffic -> Graph -> Partitioner, which for each split in two:
 *
 *   Coarsening   merges close vertices, level by level, until few are left
 *   Bisection    splits those few, and mends the split at each level on the way back
 * </pre>
 */
@org.jspecify.annotations.NullMarked
package io.gtw.internal.partition;
