package io.gtw.internal.partition;

/**
 * A graph's vertices on sides 0 and 1, improved by the method of Fiduccia and Mattheyses: move each
 * vertex at most once, the most gainful first and even at a loss, and keep the best split seen.
 */
final class Bisection {
  private static final int NONE = -1;
  private static final int MAX_PASSES = 8;

  /** The least and the most load that side 0 should have. */
  record Band(long low, long high) {
    long excess(long load) {
      return Math.max(0, Math.max(low - load, load - high));
    }
  }

  final byte[] sides;
  private final Graph graph;
  private final Band band;

  /** For each vertex, the weight of its edges, and by how much its move would lessen the cut. */
  private final int[] degrees;

  private final int[] gains;
  private long load;
  private long cut;

  /** Takes over a split, and improves it. */
  Bisection(Graph graph, Band band, byte[] sides) {
    this.graph = graph;
    this.band = band;
    this.sides = sides;
    degrees = new int[graph.size];
    gains = new int[graph.size];
    for (int vertex = 0; vertex < graph.size; vertex++) {
      int across = 0;
      for (int edge = graph.first[vertex]; edge < graph.first[vertex + 1]; edge++) {
        degrees[vertex] += graph.weights[edge];
        across += graph.weights[edge] * (sides[vertex] ^ sides[graph.neighbours[edge]]);
      }
      gains[vertex] = across - (degrees[vertex] - across);
      if (sides[vertex] == 0) {
        load += graph.loads[vertex];
        cut += across;
      }
    }
    for (int pass = 0; pass < MAX_PASSES; pass++) {
      if (!new Pass().improve()) {
        break;
      }
    }
  }

  /** This split, unless the other is better. */
  Bisection orBetter(Bisection other) {
    return other.isBetterThan(band.excess(load), cut) ? other : this;
  }

  /** Balance comes first, and then the cut. */
  private boolean isBetterThan(long otherExcess, long otherCut) {
    long excess = band.excess(load);
    return excess < otherExcess || (excess == otherExcess && cut < otherCut);
  }

  private long loadAfterMoving(int vertex) {
    return sides[vertex] == 0 ? load - graph.loads[vertex] : load + graph.loads[vertex];
  }

  private void move(int vertex) {
    load = loadAfterMoving(vertex);
    cut -= gains[vertex];
    gains[vertex] = -gains[vertex];
    sides[vertex] ^= 1;
    for (int edge = graph.first[vertex]; edge < graph.first[vertex + 1]; edge++) {
      int other = graph.neighbours[edge];
      // Twice a weight may wrap around, but the gain that results always fits.
      gains[other] += (sides[other] == sides[vertex] ? -2 : 2) * graph.weights[edge];
    }
  }

  private final class Pass {
    private final GainHeap[] candidates = {new GainHeap(), new GainHeap()};
    private final boolean[] tried = new boolean[graph.size];

    /** For each side, how far the search for a vertex off the boundary has come. */
    private final int[] searched = new int[2];

    /** Returns whether another pass is worth its time. */
    boolean improve() {
      for (int vertex = 0; vertex < graph.size; vertex++) {
        offer(vertex);
      }
      int patience = 40 + graph.size / 200;
      // A step this far out of the band lets two vertices change places.
      long overshoot = Math.max(graph.totalLoad / 10, 2 * graph.totalLoad / graph.size);
      long firstExcess = band.excess(load);
      long firstCut = cut;
      long bestExcess = firstExcess;
      long bestCut = firstCut;
      int[] moves = new int[graph.size];
      int made = 0;
      int kept = 0;
      for (int vertex = next(); vertex != NONE && made - kept < patience; vertex = next()) {
        tried[vertex] = true;
        if (band.excess(loadAfterMoving(vertex)) <= Math.max(band.excess(load), overshoot)) {
          move(vertex);
          moves[made++] = vertex;
          for (int edge = graph.first[vertex]; edge < graph.first[vertex + 1]; edge++) {
            offer(graph.neighbours[edge]);
          }
          if (isBetterThan(bestExcess, bestCut)) {
            bestExcess = band.excess(load);
            bestCut = cut;
            kept = made;
          }
        }
      }
      while (made > kept) {
        move(moves[--made]);
      }
      return bestExcess < firstExcess || bestCut < firstCut * 0.995;
    }

    private void offer(int vertex) {
      if (!tried[vertex] && gains[vertex] > -degrees[vertex]) {
        candidates[sides[vertex]].add(vertex, gains[vertex]);
      }
    }

    private int next() {
      if (band.excess(load) > 0) {
        int heavy = load > band.high() ? 0 : 1;
        int best = bestOf(heavy);
        return best != NONE ? best : anyOf(heavy);
      }
      int one = bestOf(0);
      int other = bestOf(1);
      return other == NONE || (one != NONE && gains[one] >= gains[other]) ? one : other;
    }

    private int bestOf(int side) {
      for (GainHeap heap = candidates[side]; !heap.isEmpty(); heap.removeBest()) {
        int vertex = heap.bestVertex();
        if (!tried[vertex] && gains[vertex] == heap.bestGain()) {
          return vertex;
        }
      }
      return NONE;
    }

    private int anyOf(int side) {
      for (; searched[side] < graph.size; searched[side]++) {
        if (!tried[searched[side]] && sides[searched[side]] == side) {
          return searched[side];
        }
      }
      return NONE;
    }
  }
}
