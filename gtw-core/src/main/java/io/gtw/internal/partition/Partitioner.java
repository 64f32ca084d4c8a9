package io.gtw.internal.partition;

import io.gtw.internal.partition.Bisection.Band;
import java.util.Arrays;
import java.util.Random;

/** Splits a graph in two, and each half again, until there is a part for each worker. */
public final class Partitioner {
  /** How far from even a part's load may be, if the loads of single vertices allow it. */
  private static final double TOLERANCE = 0.04;

  private static final int COARSEST = 64;
  private static final int SEEDS = 4;
  private static final int MAX_TRIES = 6;

  /** A small graph gets several tries, of about this many vertices and edge ends in all. */
  private static final int EFFORT = 100_000;

  /** The class specifies its sequence, so every JDK gives the same split. */
  private final Random random = new Random(1);

  private final int[] partOf;
  private final double evenLoad;
  private final int tries;

  private Partitioner(Graph graph, int parts) {
    partOf = new int[graph.size];
    evenLoad = (double) graph.totalLoad / parts;
    tries = Math.max(1, Math.min(MAX_TRIES, EFFORT / (graph.size + graph.edgeEnds())));
  }

  /** For each LP, its part, from 0 up to {@code parts}. */
  public static int[] split(Traffic traffic, int parts) {
    Graph graph = Graph.of(traffic);
    var partitioner = new Partitioner(graph, parts);
    partitioner.divide(graph, Graph.identity(graph.size), 0, parts);
    return partitioner.partOf;
  }

  private void divide(Graph graph, int[] lps, int firstPart, int parts) {
    if (parts == 1 || graph.size <= parts) {
      for (int vertex = 0; vertex < graph.size; vertex++) {
        partOf[lps[vertex]] = firstPart + vertex % parts;
      }
      return;
    }
    int[] partsOfSide = {parts / 2, parts - parts / 2};
    long total = graph.totalLoad;
    Band one = band(total, partsOfSide[0], parts);
    Band other = band(total, partsOfSide[1], parts);
    long low = Math.max(one.low(), total - other.high());
    long high = Math.min(one.high(), total - other.low());
    byte[] sides = bisect(graph, new Band(low, high));
    for (int side = 0; side < 2; side++) {
      int[] image = new int[graph.size];
      int[] lpsOfSide = new int[graph.size];
      int count = 0;
      for (int vertex = 0; vertex < graph.size; vertex++) {
        lpsOfSide[count] = lps[vertex];
        image[vertex] = sides[vertex] == side ? count++ : Graph.DROPPED;
      }
      Graph half = graph.mapped(image, count);
      divide(half, lpsOfSide, firstPart + side * partsOfSide[0], partsOfSide[side]);
    }
  }

  /** The load for some of the parts. It leaves tolerance over for the splits still to come. */
  private Band band(long total, int some, int parts) {
    double share = (double) total * some / parts;
    int splits = 1 + Integer.SIZE - Integer.numberOfLeadingZeros(some - 1);
    double below = Math.max(0, share - some * evenLoad * (1 - TOLERANCE));
    double above = Math.max(0, some * evenLoad * (1 + TOLERANCE) - share);
    return new Band((long) (share - below / splits), (long) Math.ceil(share + above / splits));
  }

  private byte[] bisect(Graph graph, Band band) {
    // Ids often follow a model's geometry, and a cut between them keeps neighbours in memory.
    var best = new Bisection(graph, band, inOrder(graph, band));
    for (int i = 0; i < tries; i++) {
      best = best.orBetter(multilevel(graph, band));
    }
    return best.sides;
  }

  private static byte[] inOrder(Graph graph, Band band) {
    byte[] sides = new byte[graph.size];
    long before = 0;
    for (int vertex = 0; vertex < graph.size; vertex++) {
      sides[vertex] = (byte) (2 * before + graph.loads[vertex] <= band.low() + band.high() ? 0 : 1);
      before += graph.loads[vertex];
    }
    return sides;
  }

  private Bisection multilevel(Graph graph, Band band) {
    if (graph.size <= COARSEST) {
      return grown(graph, band);
    }
    long maxLoad = Math.min(graph.totalLoad / (COARSEST / 2), 6 * graph.totalLoad / graph.size);
    var coarsening = new Coarsening(graph, maxLoad, random);
    Graph coarse = coarsening.coarse();
    byte[] coarseSides =
        (coarse.size > graph.size * 0.9 ? grown(coarse, band) : multilevel(coarse, band)).sides;
    byte[] sides = new byte[graph.size];
    for (int vertex = 0; vertex < graph.size; vertex++) {
      sides[vertex] = coarseSides[coarsening.groupOf[vertex]];
    }
    return new Bisection(graph, band, sides);
  }

  /** The best of a few splits, each of which starts with one vertex on side 0. */
  private Bisection grown(Graph graph, Band band) {
    Bisection best = fromSeed(graph, band);
    for (int i = 1; i < SEEDS; i++) {
      best = best.orBetter(fromSeed(graph, band));
    }
    return best;
  }

  private Bisection fromSeed(Graph graph, Band band) {
    byte[] sides = new byte[graph.size];
    Arrays.fill(sides, (byte) 1);
    sides[random.nextInt(graph.size)] = 0;
    return new Bisection(graph, band, sides);
  }
}
