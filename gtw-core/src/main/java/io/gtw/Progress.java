package io.gtw;

/**
 * How far a run has come.
 *
 * @param time the simulated time before which everything is committed
 * @param endTime where the run will end at the latest; may be infinite
 * @param committedEvents the events committed so far
 * @param seconds the wall time since the first event
 */
public record Progress(double time, double endTime, long committedEvents, double seconds) {}
