/**
 * LPs, and running and undoing their events: the dispatcher, the history, rollback, and the
 * services that a handler calls. Each instance belongs to one worker's thread, except the {@code
 * Population} and its {@code CreatedLps}, which all share.
 */
@org.jspecify.annotations.NullMarked
package io.gtw.internal.kernel;
