package io.gtw.internal.partition;

import java.util.Arrays;
import java.util.Random;

/** One level of merging: each vertex that is still alone joins the group that it is closest to. */
final class Coarsening {
  private static final int NONE = -1;

  /** Vertices are shuffled only within runs of this many, which stay in the cache. */
  private static final int RUN = 4096;

  /** For each vertex of the fine graph, its vertex in the coarse one. */
  final int[] groupOf;

  private final Graph fine;
  private final long maxLoad;
  private final int[] groupLoads;
  private int groups;

  Coarsening(Graph fine, long maxLoad, Random random) {
    this.fine = fine;
    this.maxLoad = maxLoad;
    groupOf = new int[fine.size];
    groupLoads = new int[fine.size];
    Arrays.fill(groupOf, NONE);
    // For each vertex, and last for none: the group of those that found no room beside it.
    int[] leftBeside = new int[fine.size + 1];
    Arrays.fill(leftBeside, NONE);
    for (int vertex : shuffled(fine.size, random)) {
      if (groupOf[vertex] == NONE && !joinNeighbour(vertex)) {
        // Without this, the leaves of a star and vertices with no edge would never merge.
        int hub = heaviestNeighbour(vertex);
        if (leftBeside[hub] == NONE || !fits(vertex, groupLoads[leftBeside[hub]])) {
          leftBeside[hub] = groups++;
        }
        join(vertex, leftBeside[hub]);
      }
    }
  }

  Graph coarse() {
    return fine.mapped(groupOf, groups);
  }

  private boolean joinNeighbour(int vertex) {
    int closest = NONE;
    double bestPull = 0;
    for (int edge = fine.first[vertex]; edge < fine.first[vertex + 1]; edge++) {
      int other = fine.neighbours[edge];
      long load = groupOf[other] == NONE ? fine.loads[other] : groupLoads[groupOf[other]];
      // Light groups pull harder, so that all grow at one pace.
      double pull = fine.weights[edge] / (double) (load + fine.loads[vertex]);
      if (pull > bestPull && fits(vertex, load)) {
        bestPull = pull;
        closest = other;
      }
    }
    if (closest == NONE) {
      return false;
    }
    if (groupOf[closest] == NONE) {
      join(closest, groups++);
    }
    join(vertex, groupOf[closest]);
    return true;
  }

  private int heaviestNeighbour(int vertex) {
    int heaviest = fine.size;
    int most = 0;
    for (int edge = fine.first[vertex]; edge < fine.first[vertex + 1]; edge++) {
      if (fine.weights[edge] > most) {
        most = fine.weights[edge];
        heaviest = fine.neighbours[edge];
      }
    }
    return heaviest;
  }

  private boolean fits(int vertex, long load) {
    return load + fine.loads[vertex] <= maxLoad;
  }

  private void join(int vertex, int group) {
    groupOf[vertex] = group;
    groupLoads[group] += fine.loads[vertex];
  }

  private static int[] shuffled(int size, Random random) {
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      int other = i - random.nextInt(i % RUN + 1);
      order[i] = order[other];
      order[other] = i;
    }
    return order;
  }
}
