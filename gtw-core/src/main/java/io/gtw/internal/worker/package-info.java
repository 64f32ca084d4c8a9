/**
 * The worker's loop, the wiring of its parts, fossil collection and cancelback. Start at {@code
 * Worker.step}, which is the algorithm. Each instance belongs to one worker's thread, except the
 * {@code SharedState}.
 */
@org.jspecify.annotations.NullMarked
package io.gtw.internal.worker;
