package io.gtw;

import java.util.Arrays;

/** A fixed number of doubles. Saving an event costs only the elements that it writes. */
public final class LoggedDoubleArray {
  /** Not the raw bits: CPUs differ in the NaN that they make, and the digest must not. */
  private final LoggedLongArray bits;

  /** Makes an array of zeros. */
  public LoggedDoubleArray(int length) {
    bits = new LoggedLongArray(length);
  }

  /** The number of elements. */
  public int length() {
    return bits.length();
  }

  /** Reads an element. */
  public double get(int index) {
    return Double.longBitsToDouble(bits.get(index));
  }

  /** Writes an element. */
  public void set(int index, double value) {
    bits.set(index, Double.doubleToLongBits(value));
  }

  /** Adds to an element, and gives its new value. */
  public double add(int index, double amount) {
    double sum = get(index) + amount;
    set(index, sum);
    return sum;
  }

  /** Writes every element. */
  public void fill(double value) {
    bits.fill(Double.doubleToLongBits(value));
  }

  /** A copy of the elements. */
  public double[] toArray() {
    double[] copy = new double[length()];
    Arrays.setAll(copy, this::get);
    return copy;
  }

  @Override
  public String toString() {
    return Arrays.toString(toArray());
  }
}
