package io.gtw.internal.partition;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * An undirected graph with whole, positive weights, so that sums are exact. The edges of vertex v
 * are those from {@code first[v]} up to {@code first[v + 1]}; each is listed at both of its ends.
 */
final class Graph {
  /** In a map of vertices, one that is left out. */
  static final int DROPPED = -1;

  /** Loads are scaled to add up to about this, and so are the weights of the edges. */
  private static final int SCALE = 1 << 30;

  final int size;
  final int[] loads;
  final long totalLoad;
  final int[] first;
  final int[] neighbours;
  final int[] weights;

  private Graph(int[] loads, int[] first, int[] neighbours, int[] weights) {
    this.size = loads.length;
    this.loads = loads;
    this.first = first;
    this.neighbours = neighbours;
    this.weights = weights;
    long sum = 0;
    for (int load : loads) {
      sum += load;
    }
    totalLoad = sum;
  }

  static Graph of(Traffic traffic) {
    int size = traffic.lps();
    int[] first = new int[size + 1];
    for (int link = 0; link < traffic.links(); link++) {
      first[traffic.from(link) + 1]++;
      first[traffic.to(link) + 1]++;
    }
    accumulate(first);
    int[] next = first.clone();
    int[] neighbours = new int[first[size]];
    int[] weights = new int[first[size]];
    int[] amounts = scaled(traffic.links(), traffic::amount);
    for (int link = 0; link < amounts.length; link++) {
      int from = traffic.from(link);
      int to = traffic.to(link);
      neighbours[next[from]] = to;
      weights[next[from]++] = amounts[link];
      neighbours[next[to]] = from;
      weights[next[to]++] = amounts[link];
    }
    // The identity map merges the links of each pair into one edge.
    return new Graph(scaled(size, traffic::load), first, neighbours, weights)
        .mapped(identity(size), size);
  }

  int edgeEnds() {
    return first[size];
  }

  /** The graph in which each vertex has become its image. Those with one image are merged. */
  Graph mapped(int[] image, int images) {
    int[] firstMember = new int[images + 1];
    int ends = 0;
    for (int vertex = 0; vertex < size; vertex++) {
      if (image[vertex] != DROPPED) {
        firstMember[image[vertex]]++;
        ends += first[vertex + 1] - first[vertex];
      }
    }
    accumulate(firstMember);
    int[] members = new int[firstMember[images]];
    for (int vertex = size - 1; vertex >= 0; vertex--) {
      if (image[vertex] != DROPPED) {
        members[--firstMember[image[vertex]]] = vertex;
      }
    }

    int[] newLoads = new int[images];
    int[] newFirst = new int[images + 1];
    int[] newNeighbours = new int[ends];
    int[] newWeights = new int[ends];
    int[] latestEdgeTo = new int[images];
    Arrays.fill(latestEdgeTo, -1);
    int count = 0;
    for (int merged = 0; merged < images; merged++) {
      for (int i = firstMember[merged]; i < firstMember[merged + 1]; i++) {
        int vertex = members[i];
        newLoads[merged] += loads[vertex];
        for (int edge = first[vertex]; edge < first[vertex + 1]; edge++) {
          int other = image[neighbours[edge]];
          if (other != DROPPED && other != merged) {
            if (latestEdgeTo[other] < newFirst[merged]) {
              latestEdgeTo[other] = count;
              newNeighbours[count++] = other;
            }
            newWeights[latestEdgeTo[other]] += weights[edge];
          }
        }
      }
      newFirst[merged + 1] = count;
    }
    if (count <= ends * 0.75) {
      newNeighbours = Arrays.copyOf(newNeighbours, count);
      newWeights = Arrays.copyOf(newWeights, count);
    }
    return new Graph(newLoads, newFirst, newNeighbours, newWeights);
  }

  static int[] identity(int size) {
    int[] vertices = new int[size];
    for (int vertex = 0; vertex < size; vertex++) {
      vertices[vertex] = vertex;
    }
    return vertices;
  }

  static void accumulate(int[] counts) {
    for (int i = 1; i < counts.length; i++) {
      counts[i] += counts[i - 1];
    }
  }

  private static int[] scaled(int count, IntToDoubleFunction amounts) {
    // Amounts are summed as shares of the largest, since their own sum might overflow.
    double largest = Double.MIN_VALUE;
    for (int i = 0; i < count; i++) {
      largest = Math.max(largest, amounts.applyAsDouble(i));
    }
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += amounts.applyAsDouble(i) / largest;
    }
    double factor = SCALE / Math.max(1, sum);
    int[] whole = new int[count];
    for (int i = 0; i < count; i++) {
      whole[i] = Math.max(1, (int) (amounts.applyAsDouble(i) / largest * factor));
    }
    return whole;
  }
}
