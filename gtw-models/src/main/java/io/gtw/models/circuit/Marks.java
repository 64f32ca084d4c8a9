package io.gtw.models.circuit;

/** A set of small numbers that is emptied at no cost. */
final class Marks {
  private final long[] markedIn;
  private long round = 1;

  Marks(int size) {
    markedIn = new long[size];
  }

  void clear() {
    round++;
  }

  /** Says whether the number is new to the set. */
  boolean add(int number) {
    boolean isNew = markedIn[number] != round;
    markedIn[number] = round;
    return isNew;
  }
}
