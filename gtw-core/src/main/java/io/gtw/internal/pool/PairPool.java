package io.gtw.internal.pool;

/** B(i,j) for one size of buffer, and what worker i has learnt of its traffic. */
final class PairPool extends FreeList {
  final int partner;

  /** How many free buffers this side keeps; about what it has carved. */
  int share;

  /**
   * Self-sizing: the buffers below this have not been used since the last trim. Fixed: this many
   * were carved beyond the quota, for sends that could not wait, and only those may use them.
   */
  int floor;

  /** The size at which to give buffers back. */
  int ceiling;

  /** Whether it has gone over the ceiling since the last trim. */
  boolean overflowed;

  /** Below this size a free needs neither a longer array nor a look at the ceiling. */
  int room;

  /** Trims to skip, after those that could release nothing. */
  int rest;

  int nextRest = 1;

  PairPool(int partner, int sizeClass) {
    super(sizeClass);
    this.partner = partner;
  }
}
