/**
 * The values and failures that every part of the executive uses, and the {@code CurrentEvent}. The
 * values are immutable, or change only at a barrier; counts, the current event and its undo trail
 * belong to one worker's thread.
 */
@org.jspecify.annotations.NullMarked
package io.gtw.internal.base;
