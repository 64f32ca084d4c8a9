package io.gtw.models.pcs;

import java.util.stream.IntStream;

/**
 * The steady state of four portables on a 2 by 2 torus with one channel a cell, solved as a Markov
 * chain. A state has three bits for each portable: two for its cell, and one that says it talks.
 */
final class FourPortables {
  private static final int STATES = 1 << 12;
  private static final int TALKS = 4;

  private double[] chance = new double[STATES];

  /** Takes steps of the uniformised chain, far more of them than it needs to forget its start. */
  FourPortables(double residence, double call, double gap) {
    double step = 1 / (4 * (1 / residence + 1 / call + 1 / gap));
    chance[0] = 1;
    for (int round = 0; round < 300; round++) {
      double[] next = chance.clone();
      for (int state = 0; state < STATES; state++) {
        for (int shift = 0; shift < 12; shift += 3) {
          int cell = (state >> shift) & 3;
          int talks = (state >> shift) & TALKS;
          int others = state & ~(7 << shift);
          int toggled = talks != 0 || isBusy(others, cell) ? cell : cell | TALKS;
          flow(next, state, others | (toggled << shift), step / (talks != 0 ? call : gap));
          for (int to : new int[] {cell ^ 1, cell ^ 2}) {
            int moved = isBusy(others, to) ? to : to | talks;
            flow(next, state, others | (moved << shift), step / residence / 2);
          }
        }
      }
      chance = next;
    }
  }

  double blockingProbability() {
    return chanceOfBusy(0, 0);
  }

  double handoffDropProbability() {
    return chanceOfBusy(TALKS, 1);
  }

  /** By symmetry, the first portable stands for all, and one neighbour for both. */
  private double chanceOfBusy(int talks, int cellBitsToFlip) {
    double all = 0;
    double busy = 0;
    for (int state : IntStream.range(0, STATES).filter(s -> (s & TALKS) == talks).toArray()) {
      all += chance[state];
      busy += isBusy(state, (state & 3) ^ cellBitsToFlip) ? chance[state] : 0;
    }
    return busy / all;
  }

  private void flow(double[] next, int from, int to, double share) {
    next[from] -= share * chance[from];
    next[to] += share * chance[from];
  }

  private static boolean isBusy(int state, int cell) {
    for (int shift = 0; shift < 12; shift += 3) {
      if (((state >> shift) & 7) == (cell | TALKS)) {
        return true;
      }
    }
    return false;
  }
}
