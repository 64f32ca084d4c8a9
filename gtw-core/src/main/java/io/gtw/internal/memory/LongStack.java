package io.gtw.internal.memory;

import java.util.Arrays;

/** A stack of addresses or other words, owned by one thread. */
public final class LongStack {
  private long[] items = new long[16];
  private int size;

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void push(long item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  public long pop() {
    return items[--size];
  }

  public long get(int index) {
    return items[index];
  }

  public void clear() {
    size = 0;
  }

  public void sort() {
    Arrays.sort(items, 0, size);
  }

  /** In a sorted stack of distinct items, the index of the first that is not below a value. */
  public int indexOfFirstFrom(long value) {
    int found = Arrays.binarySearch(items, 0, size, value);
    return found < 0 ? -found - 1 : found;
  }
}
