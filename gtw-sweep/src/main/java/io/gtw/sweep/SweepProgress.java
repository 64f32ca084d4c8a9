package io.gtw.sweep;

/**
 * How far a sweep has come, in runs.
 *
 * @param done those that have ended, the resumed and the failed among them
 * @param resumed those that were found in the journal
 * @param failed those that gave no results
 * @param total those of the whole sweep
 */
public record SweepProgress(int done, int resumed, int failed, int total) {}
