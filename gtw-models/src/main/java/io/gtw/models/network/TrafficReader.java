package io.gtw.models.network;

import io.gtw.models.internal.Remarks;
import io.gtw.models.internal.TextFile;
import io.gtw.models.internal.table.Numbers;
import io.gtw.models.internal.table.Row;
import io.gtw.models.internal.table.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads demand from a table: a list of pairs, or a matrix with a row for each source. */
final class TrafficReader {
  private static final List<String> RATE = List.of("rate");
  private static final Pattern NUMERIC = Pattern.compile("[-+.,]?\\d[-+\\d.,' eE]*");
  private static final double MAX_RATE = 1e12;
  private static final int NO_NODE = -1;

  private final Topology net;
  private final List<SortedMap<Integer, Double>> rates = new ArrayList<>();
  private int repeated;
  private int toItself;
  private int cutOff;

  TrafficReader(Topology net) {
    this.net = net;
    while (rates.size() < net.size()) {
      rates.add(new TreeMap<>());
    }
  }

  TrafficMatrix read(Path path, Remarks remarks) {
    Table table =
        Table.read(
            path,
            row -> isList(row) || isMatrix(row),
            "the columns source, target and rate, or a corner cell and the names of nodes");
    if (isList(table.header())) {
      addList(table);
    } else if (!table.rows().isEmpty()) {
      addMatrix(table);
    }
    remarks.add(repeated, "repeated pair", " (rates added)");
    remarks.add(toItself, "flow", " from a node to itself (left out)");
    remarks.add(cutOff, "flow", " between components (left out)");
    return new TrafficMatrix(rates);
  }

  private static boolean isList(Row header) {
    return Ends.in(header).areFound() && header.column(RATE) >= 0;
  }

  /** A list without its header has only nodes and numbers, and must not pass for a matrix. */
  private boolean isMatrix(Row header) {
    return header.cells().stream().filter(net.names::has).count() >= 2
        && header.cells().stream().anyMatch(cell -> !net.names.has(cell) && !isNumeric(cell));
  }

  private static boolean isNumeric(String cell) {
    return NUMERIC.matcher(cell).matches();
  }

  private void addList(Table table) {
    Ends ends = Ends.in(table.header());
    int rate = table.header().column(RATE);
    var numbers = new Numbers(table, column -> column == rate);
    for (Row row : table.rows()) {
      add(row, ends.source(row, net), ends.target(row, net), numbers.at(row, rate));
    }
  }

  /** A column under no node's name is skipped, unless a number in it suggests a misspelt name. */
  private void addMatrix(Table table) {
    Row header = table.header();
    int sources = sourceColumn(table);
    int[] targets = new int[header.cells().size()];
    Arrays.setAll(targets, i -> net.names.has(header.cell(i)) ? node(header, i) : NO_NODE);
    var numbers = new Numbers(table, column -> targets[column] != NO_NODE);
    for (Row row : table.rows()) {
      int source = node(row, sources);
      for (int column = 0; column < row.cells().size(); column++) {
        String cell = row.cell(column);
        if (targets[column] == NO_NODE) {
          if (column != sources && isNumeric(cell)) {
            throw header.fault(
                "column %s holds numbers, but its heading %s names no node of the graph"
                    .formatted(column + 1, TextFile.quote(header.cell(column))));
          }
        } else if (!cell.isEmpty() && !cell.equals("-")) {
          add(row, source, targets[column], numbers.at(row, column));
        }
      }
    }
  }

  /** A rate or a row's number can pass for an id, so a column of other names goes first. */
  private int sourceColumn(Table table) {
    Row header = table.header();
    Row first = table.rows().get(0);
    return IntStream.range(0, header.cells().size())
        .filter(i -> !net.names.has(header.cell(i)) && net.names.has(first.cell(i)))
        .boxed()
        .min(Comparator.comparing(i -> isNumeric(first.cell(i))))
        .orElseThrow(
            () ->
                first.fault(
                    "this row names no node as its source; it begins with "
                        + TextFile.quote(first.cell(0))));
  }

  private int node(Row row, int column) {
    return net.names.find(row.cell(column), row::fault);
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
