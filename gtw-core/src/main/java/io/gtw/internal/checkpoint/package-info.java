/**
 * Turns a run's committed state into a file and back. docs/checkpoints.md gives the format, which
 * later releases must go on reading. All of this belongs to the thread that started the run.
 *
 * <p>A resumed run makes its LPs anew. {@link io.gtw.internal.checkpoint.Origins} gives each object
 * of such fresh LPs a key, so shared data is never written, and state returns to the very objects
 * that shared data may refer to.
 */
@org.jspecify.annotations.NullMarked
package io.gtw.internal.checkpoint;
