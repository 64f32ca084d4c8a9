package io.gtw.internal.base;

/**
 * What a run leaves to the engine.
 *
 * @param balances whether LPs may move when load is uneven
 * @param choosesMode whether each worker speculates only where lookahead is too short
 * @param choosesWorkers whether the number of workers that run may change
 * @param startsAlone whether that number is 1 at first, and not all
 */
public record AutoTuning(
    boolean balances, boolean choosesMode, boolean choosesWorkers, boolean startsAlone) {}
