package io.gtw.models.network;

import io.gtw.RandomStream;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;

/** A rate of its own for each pair of nodes. */
final class TrafficMatrix implements Demand {
  /** For each source, its destinations in order, and the running sum of their rates. */
  private final int[][] destinations;

  private final double[][] sums;

  TrafficMatrix(List<SortedMap<Integer, Double>> rates) {
    destinations = new int[rates.size()][];
    sums = new double[rates.size()][];
    for (int source = 0; source < rates.size(); source++) {
      destinations[source] = rates.get(source).keySet().stream().mapToInt(to -> to).toArray();
      sums[source] = rates.get(source).values().stream().mapToDouble(rate -> rate).toArray();
      for (int i = 1; i < sums[source].length; i++) {
        sums[source][i] += sums[source][i - 1];
      }
    }
  }

  @Override
  public double rate(int source) {
    return sums[source].length == 0 ? 0 : sums[source][sums[source].length - 1];
  }

  @Override
  public double rate(int source, int destination) {
    int at = Arrays.binarySearch(destinations[source], destination);
    return at < 0 ? 0 : sums[source][at] - (at == 0 ? 0 : sums[source][at - 1]);
  }

  @Override
  public int draw(int source, RandomStream random) {
    int at = Rising.countUpTo(sums[source], random.nextDouble() * rate(source));
    return destinations[source][Math.min(at, sums[source].length - 1)];
  }
}
