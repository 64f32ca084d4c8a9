package io.gtw.internal.state;

import org.jspecify.annotations.Nullable;

/**
 * Where the running event records how to undo a write. Record first and write after: recording may
 * abort the event. Records are undone last first.
 */
public interface Trail {
  /** The running event's trail; null if no event is running, or its writes need no record. */
  static @Nullable Trail current() {
    Scope scope = Scope.current();
    return scope == null ? null : scope.trail();
  }

  /** Records the present values of some cells. */
  void keep(long[] cells, int from, int count);

  void onUndo(Runnable undo);
}
