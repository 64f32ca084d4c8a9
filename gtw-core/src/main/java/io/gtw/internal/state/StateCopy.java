package io.gtw.internal.state;

/** A way to copy all of an LP's state to a journal, and back. */
public interface StateCopy {
  void save(Object root, Journal journal);

  /** Restores what {@link #save} added when the journal's head was at this position. */
  void restore(Object root, Journal journal, long position);
}
