package io.gtw.internal.balance;

import java.util.Arrays;
import java.util.List;

/**
 * The LPs that one tick's samples name, as a graph. Its vertices are in order of id, each with the
 * time that its committed events took, and with an edge for each sampled message.
 */
final class SampledGraph {
  /** How many were sampled. */
  final int events;

  final int[] ids;
  final double[] loads;

  /** Each worker's whole load, with that of LPs which cannot move. */
  final double[] workerLoads;

  /** The neighbours of vertex v stand from {@code starts[v]} to {@code starts[v + 1]}. */
  final int[] starts;

  final int[] neighbours;

  SampledGraph(List<Activity> earlier, List<Activity> later, int[] owners) {
    events = later.stream().mapToInt(worker -> worker.samples().size).sum();
    ids = idsIn(later, events, owners.length);
    loads = new double[ids.length];
    workerLoads = new double[later.size()];
    int[] ends = new int[2 * events];
    int count = 0;
    for (int worker = 0; worker < later.size(); worker++) {
      Samples samples = later.get(worker).samples();
      double committed = later.get(worker).committedSince(earlier.get(worker));
      double ceiling = samples.ceiling();
      for (int i = 0; i < samples.size; i++) {
        double load = Math.min(ceiling, samples.nanos[i]) * committed / samples.size;
        workerLoads[worker] += load;
        int to = Arrays.binarySearch(ids, samples.targets[i]);
        int from = Arrays.binarySearch(ids, samples.senders[i]);
        if (to >= 0) {
          loads[to] += load;
        }
        if (to >= 0 && from >= 0 && to != from) {
          ends[count++] = from;
          ends[count++] = to;
        }
      }
    }
    starts = new int[ids.length + 1];
    neighbours = new int[count];
    link(ends);
  }

  private void link(int[] ends) {
    for (int i = 0; i < neighbours.length; i++) {
      starts[ends[i]]++;
    }
    for (int vertex = 0; vertex < ids.length; vertex++) {
      starts[vertex + 1] += starts[vertex];
    }
    for (int i = 0; i < neighbours.length; i++) {
      neighbours[--starts[ends[i]]] = ends[i ^ 1];
    }
  }

  private static int[] idsIn(List<Activity> workers, int events, int lps) {
    int[] all = new int[2 * events];
    int count = 0;
    for (Activity worker : workers) {
      Samples samples = worker.samples();
      System.arraycopy(samples.senders, 0, all, count, samples.size);
      System.arraycopy(samples.targets, 0, all, count + samples.size, samples.size);
      count += 2 * samples.size;
    }
    return Arrays.stream(all).filter(id -> id >= 0 && id < lps).sorted().distinct().toArray();
  }
}
