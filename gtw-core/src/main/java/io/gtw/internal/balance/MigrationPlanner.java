package io.gtw.internal.balance;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Plans which LPs migrate. The least loaded worker takes LPs from the most loaded, each time the
 * one that exchanges most messages with those it has, so LPs that talk to each other go together.
 * Where the samples say little, LPs with neighbouring ids count as talking, since models tend to
 * number them so.
 */
final class MigrationPlanner {
  /** A move must take this part off the busiest worker's load. */
  private static final double LEAST_GAIN = 0.05;

  /** What a neighbour by id counts for, against one sampled message. */
  private static final double NEXT_ID = 0.3;

  /** LPs that were not sampled go with those on either side, if these are this close. */
  private static final int WIDEST_GAP = 64;

  private record Candidate(int vertex, double pull) implements Comparable<Candidate> {
    @Override
    public int compareTo(Candidate other) {
      return pull != other.pull ? Double.compare(other.pull, pull) : vertex - other.vertex;
    }
  }

  private final SampledGraph graph;
  private final double[] workerLoads;
  private final int[] places;

  MigrationPlanner(SampledGraph graph) {
    this.graph = graph;
    workerLoads = graph.workerLoads.clone();
    places = new int[graph.ids.length];
  }

  /** Gives each LP's new worker, or null if no move is worth its cost. */
  int @Nullable [] plan(int[] owners) {
    Arrays.setAll(places, vertex -> owners[graph.ids[vertex]]);
    double mean = Arrays.stream(workerLoads).average().orElseThrow();
    double worst = workerLoads[extreme(1)];
    for (int turn = 1; turn < 2 * workerLoads.length; turn++) {
      int from = extreme(1);
      int to = extreme(-1);
      double amount = Math.min(workerLoads[from] - mean, mean - workerLoads[to]);
      if (amount <= mean / 50 || !grow(from, to, amount)) {
        break;
      }
    }
    return workerLoads[extreme(1)] < (1 - LEAST_GAIN) * worst ? spreadOver(owners) : null;
  }

  private int extreme(int sign) {
    int found = 0;
    for (int worker = 1; worker < workerLoads.length; worker++) {
      found = sign * workerLoads[worker] > sign * workerLoads[found] ? worker : found;
    }
    return found;
  }

  /** Says whether any load moved. */
  private boolean grow(int from, int to, double amount) {
    double[] ties = new double[places.length];
    PriorityQueue<Candidate> candidates = new PriorityQueue<>();
    for (int vertex = 0; vertex < places.length; vertex++) {
      if (places[vertex] == to) {
        pullNeighbours(vertex, from, ties, candidates);
      }
    }
    double left = amount;
    for (int seed = 0; left > 0 && (seed < places.length || !candidates.isEmpty()); ) {
      int vertex = candidates.isEmpty() ? seed++ : candidates.remove().vertex();
      double load = graph.loads[vertex];
      if (places[vertex] == from && load < 2 * left) {
        places[vertex] = to;
        left -= load;
        pullNeighbours(vertex, from, ties, candidates);
      } else if (places[vertex] == from && left < amount / 10) {
        break;
      }
    }
    workerLoads[from] -= amount - left;
    workerLoads[to] += amount - left;
    return left < amount;
  }

  private void pullNeighbours(int vertex, int on, double[] ties, PriorityQueue<Candidate> into) {
    for (int i = graph.starts[vertex]; i < graph.starts[vertex + 1]; i++) {
      pull(graph.neighbours[i], 1, on, ties, into);
    }
    pull(vertex - 1, NEXT_ID, on, ties, into);
    pull(vertex + 1, NEXT_ID, on, ties, into);
  }

  private void pull(int vertex, double tie, int on, double[] ties, PriorityQueue<Candidate> into) {
    if (vertex >= 0 && vertex < places.length && places[vertex] == on) {
      ties[vertex] += tie;
      double all = graph.starts[vertex + 1] - graph.starts[vertex] + 2 * NEXT_ID;
      into.add(new Candidate(vertex, ties[vertex] / all));
    }
  }

  private int[] spreadOver(int[] owners) {
    int[] planned = owners.clone();
    int[] ids = graph.ids;
    for (int vertex = 0; vertex < ids.length; vertex++) {
      planned[ids[vertex]] = places[vertex];
      if (vertex > 0 && hasMoved(vertex, owners) && hasMoved(vertex - 1, owners)) {
        if (places[vertex - 1] == places[vertex] && ids[vertex] - ids[vertex - 1] <= WIDEST_GAP) {
          for (int id = ids[vertex - 1] + 1; id < ids[vertex]; id++) {
            planned[id] = owners[id] == owners[ids[vertex]] ? places[vertex] : owners[id];
          }
        }
      }
    }
    return planned;
  }

  private boolean hasMoved(int vertex, int[] owners) {
    return places[vertex] != owners[graph.ids[vertex]];
  }
}
