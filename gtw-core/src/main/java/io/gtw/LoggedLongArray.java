package io.gtw;

import io.gtw.internal.state.Logged;
import io.gtw.internal.state.Trail;
import java.util.Arrays;
import java.util.Objects;

/** A fixed number of longs. Saving an event costs only the elements that it writes. */
public final class LoggedLongArray {
  @Logged private final long[] cells;

  /** Makes an array of zeros. */
  public LoggedLongArray(int length) {
    cells = new long[requireLength(length)];
  }

  static int requireLength(int length) {
    if (length < 0) {
      throw new IllegalArgumentException("a length must be 0 or more, not " + length);
    }
    return length;
  }

  /** The number of elements. */
  public int length() {
    return cells.length;
  }

  /** Reads an element. */
  public long get(int index) {
    return cells[index];
  }

  /** Writes an element. */
  public void set(int index, long value) {
    keep(Objects.checkIndex(index, cells.length), 1);
    cells[index] = value;
  }

  /** Adds to an element, and gives its new value. */
  public long add(int index, long amount) {
    long sum = get(index) + amount;
    set(index, sum);
    return sum;
  }

  /** Writes every element. */
  public void fill(long value) {
    keep(0, cells.length);
    Arrays.fill(cells, value);
  }

  /** A copy of the elements. */
  public long[] toArray() {
    return cells.clone();
  }

  private void keep(int from, int count) {
    Trail trail = Trail.current();
    if (trail != null) {
      trail.keep(cells, from, count);
    }
  }

  @Override
  public String toString() {
    return Arrays.toString(cells);
  }
}
