package io.gtw;

import java.util.Arrays;
import java.util.Objects;

/** A fixed number of ints. Saving an event costs only the elements that it writes. */
public final class LoggedIntArray {
  private static final long LOW_HALF = 0xffff_ffffL;

  /** Two elements to a long, the even one in the low half. */
  private final LoggedLongArray pairs;

  private final int length;

  /** Makes an array of zeros. */
  public LoggedIntArray(int length) {
    this.length = LoggedLongArray.requireLength(length);
    pairs = new LoggedLongArray((length + 1) >>> 1);
  }

  /** The number of elements. */
  public int length() {
    return length;
  }

  /** Reads an element. */
  public int get(int index) {
    return (int) (pairs.get(Objects.checkIndex(index, length) / 2) >>> shiftOf(index));
  }

  /** Writes an element. */
  public void set(int index, int value) {
    long other = pairs.get(Objects.checkIndex(index, length) / 2) & ~(LOW_HALF << shiftOf(index));
    pairs.set(index / 2, other | (value & LOW_HALF) << shiftOf(index));
  }

  /** Adds to an element, and gives its new value. */
  public int add(int index, int amount) {
    int sum = get(index) + amount;
    set(index, sum);
    return sum;
  }

  /** Writes every element. */
  public void fill(int value) {
    pairs.fill((long) value << Integer.SIZE | (value & LOW_HALF));
  }

  /** A copy of the elements. */
  public int[] toArray() {
    int[] copy = new int[length];
    Arrays.setAll(copy, this::get);
    return copy;
  }

  private static int shiftOf(int index) {
    return (index & 1) * Integer.SIZE;
  }

  @Override
  public String toString() {
    return Arrays.toString(toArray());
  }
}
