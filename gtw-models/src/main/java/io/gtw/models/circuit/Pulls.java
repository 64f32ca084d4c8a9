package io.gtw.models.circuit;

/** How hard something is drawn to each of a few groups among many. */
final class Pulls {
  private final float[] strengths;
  private final int[] pulled;
  private int count;

  Pulls(int groups) {
    strengths = new float[groups];
    pulled = new int[groups];
  }

  /** Takes a strength of more than 0. */
  void add(int group, float strength) {
    if (strengths[group] == 0) {
      pulled[count++] = group;
    }
    strengths[group] += strength;
  }

  /** How many groups pull at all. */
  int count() {
    return count;
  }

  int pulled(int index) {
    return pulled[index];
  }

  float on(int group) {
    return strengths[group];
  }

  void clear() {
    while (count > 0) {
      strengths[pulled[--count]] = 0;
    }
  }
}
