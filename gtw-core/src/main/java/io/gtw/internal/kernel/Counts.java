package io.gtw.internal.kernel;

/** What one worker has done, or the sum for a run. The kernel's own messages are not counted. */
public final class Counts {
  long processed;

  /** The part of those that committed before the run was resumed. */
  long inherited;

  long rolledBack;
  long stragglers;
  long cascades;
  long shortages;
  long repacks;
  long gvtRounds;
  long lazyHits;
  long choices;

  void add(Counts other) {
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

  public long processed() {
    return processed;
  }

  public long inherited() {
    return inherited;
  }

  public long rolledBack() {
    return rolledBack;
  }

  /** Right once no history is left. */
  public long committed() {
    return processed - rolledBack;
  }

  public long stragglers() {
    return stragglers;
  }

  public long cascades() {
    return cascades;
  }

  /** How often an event was aborted for want of memory. */
  public long shortages() {
    return shortages;
  }

  /** How often all workers stopped to give up their speculation and repack the buffers. */
  public long repacks() {
    return repacks;
  }

  public long gvtRounds() {
    return gvtRounds;
  }

  /** The sends that lazy cancellation saved from being cancelled and sent again. */
  public long lazyHits() {
    return lazyHits;
  }

  /** Whether any LP ran in a way of its own. */
  public boolean isMixed() {
    return choices > 0;
  }
}
