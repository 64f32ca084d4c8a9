package io.gtw;

import io.gtw.internal.state.Trail;
import org.jspecify.annotations.Nullable;

/** An array that its owner replaces as it fills. An undo brings back the very array before. */
final class GrowingCells {
  long[] array = {};
  int used;

  void become(long[] nextArray, int nextUsed, @Nullable Trail trail) {
    if (trail != null) {
      long[] oldArray = array;
      int oldUsed = used;
      trail.onUndo(() -> become(oldArray, oldUsed, null));
    }
    array = nextArray;
    used = nextUsed;
  }
}
