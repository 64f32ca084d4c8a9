package io.gtw.models.network;

import io.gtw.RandomStream;
import io.gtw.models.internal.Remarks;
import io.gtw.models.internal.table.Numbers;
import io.gtw.models.internal.table.Row;
import io.gtw.models.internal.table.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Demand from a table: a list of pairs, or a matrix with a row for each source. */
final class TrafficMatrix implements Demand {
  private static final List<String> RATE = List.of("rate");
  private static final double MAX_RATE = 1e12;

  /** For each source, its destinations in order, and the running sum of their rates. */
  private final int[][] destinations;

  private final double[][] sums;

  private TrafficMatrix(List<SortedMap<Integer, Double>> rates) {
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

  static TrafficMatrix read(Path path, Topology net, Remarks remarks) {
    Table table =
        Table.read(
            path,
            row -> isList(row) || isMatrix(row, net),
            "the columns source, target and rate, or a corner cell and then the names of nodes");
    var flows = new Flows(net);
    if (isList(table.header())) {
      flows.addList(table);
    } else {
      flows.addMatrix(table);
    }
    remarks.add(flows.repeated, "repeated pair", " (rates added)");
    remarks.add(flows.toItself, "flow", " from a node to itself (left out)");
    remarks.add(flows.cutOff, "flow", " between components (left out)");
    return new TrafficMatrix(flows.rates);
  }

  private static boolean isList(Row header) {
    return Ends.in(header).areFound() && header.column(RATE) >= 0;
  }

  /** A list that lacks its header begins with a node, and must not pass for a matrix. */
  private static boolean isMatrix(Row header, Topology net) {
    return !net.names.has(header.cell(0))
        && header.cells().stream().filter(net.names::has).count() >= 2;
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

  /** The rates while they are read. */
  private static final class Flows {
    private final Topology net;
    final List<SortedMap<Integer, Double>> rates = new ArrayList<>();
    int repeated;
    int toItself;
    int cutOff;

    Flows(Topology net) {
      this.net = net;
      while (rates.size() < net.size()) {
        rates.add(new TreeMap<>());
      }
    }

    void addList(Table table) {
      Ends ends = Ends.in(table.header());
      int rate = table.header().column(RATE);
      var numbers = new Numbers(table, column -> column == rate);
      for (Row row : table.rows()) {
        add(row, ends.source(row, net), ends.target(row, net), numbers.at(row, rate));
      }
    }

    /** Empty columns may stand before the one that names the sources. */
    void addMatrix(Table table) {
      Row header = table.header();
      int margin = table.rows().stream().mapToInt(Row::indent).min().orElse(0);
      int first = margin + 1;
      int[] targets =
          header.cells().stream()
              .skip(first)
              .mapToInt(n -> net.names.find(n, header::fault))
              .toArray();
      var numbers = new Numbers(table, column -> column >= first);
      for (Row row : table.rows()) {
        int source = net.names.find(row.cell(margin), row::fault);
        for (int column = first; column < row.cells().size(); column++) {
          if (!row.cell(column).isEmpty() && !row.cell(column).equals("-")) {
            add(row, source, targets[column - first], numbers.at(row, column));
          }
        }
      }
    }

    private void add(Row row, int source, int target, double rate) {
      if (rate > MAX_RATE) {
        throw row.fault("a rate is at most 1e12 packets a second");
      } else if (rate == 0) {
        return;
      }
      if (source == target) {
        toItself++;
      } else if (net.component(source)[0] != net.component(target)[0]) {
        cutOff++;
      } else {
        repeated += rates.get(source).containsKey(target) ? 1 : 0;
        rates.get(source).merge(target, rate, Double::sum);
      }
    }
  }
}
