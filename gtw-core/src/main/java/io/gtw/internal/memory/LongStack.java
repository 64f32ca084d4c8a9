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
}
