package io.gtw.internal.kernel;

import io.gtw.internal.state.Journal;

/** A way to get an LP's own fields back. This one is for LPs that have none to save. */
public class Saver {
  public static final Saver NONE = new Saver(false);

  /** Whether logged containers and statistics must leave a trail of their writes. */
  public final boolean logsWrites;

  public Saver(boolean logsWrites) {
    this.logsWrites = logsWrites;
  }

  /** Before a speculative event, adds to its history entry. If it throws, it has kept nothing. */
  public void save(Lp<?> lp, long event, Journal entry) {}

  /** Before a safe event. */
  public void skip(Lp<?> lp, long event) {}

  /**
   * Undoes the LP's latest event, or leaves that to {@link #settle}. The entry's trail is undone.
   *
   * @param completed false if the handler threw
   */
  public void undo(Lp<?> lp, long entry, History history, boolean completed) {}

  /** Ends a rollback. Afterwards the LP's fields are right. */
  public void settle(Lp<?> lp) {}

  /** Makes sure that undoing a later event does not go back through the running one. */
  public void forgetPast() {}

  /** Makes sure that undoing a later event writes into nothing that a commit action holds. */
  public void handOver(Runnable action) {}

  /** Gives back its memory. None of the LP's events can be undone any more. */
  public void release() {}
}
