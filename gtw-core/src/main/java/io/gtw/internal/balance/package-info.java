/**
 * Decides, from what the workers measure, where LPs should run and on how many workers. It knows
 * nothing of the kernel, and runs on the supervisor's thread.
 */
@org.jspecify.annotations.NullMarked
package io.gtw.internal.balance;
