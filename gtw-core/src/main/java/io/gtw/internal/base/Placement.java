package io.gtw.internal.base;

/** Which worker owns each LP. All workers read it, and it changes only at a cut. */
public final class Placement {
  /** The worker of each LP that the run started with. */
  public final int[] owners;

  /** How many of the workers run. The rest have no LPs. */
  public volatile int active;

  /** How often it has changed. */
  public long migrations;

  private final Settings settings;

  public Placement(Settings settings, int[] owners) {
    this.settings = settings;
    this.owners = owners;
    active = settings.workersAtFirst();
  }

  public int ownerOf(int id) {
    return id >= 0 && id < owners.length ? owners[id] : Ids.ownerOf(id, active);
  }

  /** Whether one worker runs every event for good. One that was asked to speculate does so. */
  public boolean isSequential() {
    return active == 1 && (settings.workers() > 1 || !settings.protocol().speculates());
  }
}
