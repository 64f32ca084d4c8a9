package io.gtw.internal.base;

/** What one worker has done, or the sum for a run. The kernel's own messages are not counted. */
public final class Counts {
  public long processed;

  /** The part of those that committed before the run was resumed. */
  public long inherited;

  public long rolledBack;
  public long stragglers;
  public long cascades;

  /** How often an event was aborted for want of memory. */
  public long shortages;

  /** How often all workers stopped to give up their speculation and repack the buffers. */
  public long repacks;

  public long gvtRounds;

  /** The sends that lazy cancellation saved from being cancelled and sent again. */
  public long lazyHits;

  /** How often an LP was given a policy of its own. */
  public long choices;

  public void add(Counts other) {
    processed += other.processed;
    inherited += other.inherited;
    rolledBack += other.rolledBack;
    stragglers += other.stragglers;
    cascades += other.cascades;
    shortages += other.shortages;
    repacks += other.repacks;
    gvtRounds += other.gvtRounds;
    lazyHits += other.lazyHits;
    choices += other.choices;
  }

  /** Right once no history is left. */
  public long committed() {
    return processed - rolledBack;
  }
}
