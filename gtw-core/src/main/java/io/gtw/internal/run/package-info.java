/**
 * A run's life: the workers' threads, the supervisor on the starting thread, and the barrier. What
 * happens at a barrier runs on the last worker's thread to arrive, which may then touch the parts
 * of every worker.
 */
@org.jspecify.annotations.NullMarked
package io.gtw.internal.run;
