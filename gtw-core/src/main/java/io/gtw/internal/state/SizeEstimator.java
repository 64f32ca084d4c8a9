package io.gtw.internal.state;

import org.agrona.collections.IntHashSet;
import org.jspecify.annotations.Nullable;

/**
 * Estimates how many bytes a commit action keeps alive. It runs for each action, so it looks only a
 * few levels deep and keeps no set of the objects visited. A large object that an earlier action
 * also held is taken to be the actions' destination, and is not counted again. One thread's.
 */
public final class SizeEstimator {
  private static final int LEVELS = 4;
  private static final int LARGE = 1024;
  private static final int MOST_REMEMBERED = 1 << 14;

  /** Identity hashes, which keep nothing alive. */
  private final IntHashSet seen = new IntHashSet();

  public long bytesOf(Object action) {
    return bytesOf(action, LEVELS);
  }

  private long bytesOf(@Nullable Object object, int levels) {
    if (object == null || levels < 0 || object instanceof StateRoot) {
      return 0;
    }
    Shape shape = Shape.of(object.getClass());
    long own = ownBytesOf(object, shape);
    if (own >= LARGE) {
      if (seen.size() == MOST_REMEMBERED) {
        seen.clear();
      }
      return seen.add(System.identityHashCode(object)) ? own : 0;
    }
    long bytes = own;
    if (object instanceof Object[] rows) {
      for (Object row : rows) {
        bytes += bytesOf(row, levels - 1);
      }
    } else if (shape.form == Shape.Form.FIELDS) {
      for (Slot slot : shape.slots) {
        bytes += slot.bytes > 0 || slot.shared ? 0 : bytesOf(slot.reference(object), levels - 1);
      }
    }
    return bytes;
  }

  private static long ownBytesOf(Object object, Shape shape) {
    if (object instanceof String text) {
      return text.length();
    }
    return shape.type.isArray() ? shape.bytesOf(object) : 0;
  }
}
