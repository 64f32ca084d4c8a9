package io.gtw.models.network;

import static io.gtw.models.internal.TextFile.quote;

import io.gtw.models.internal.Words;
import io.gtw.models.internal.table.Numbers;
import io.gtw.models.internal.table.Row;
import io.gtw.models.internal.table.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** When each link is down. Both of its directions fail and recover together. */
final class Outages {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final List<String> DOWN = List.of("down", "fail");
  private static final List<String> UP = List.of("up", "recover");

  private record Span(double down, double up) {}

  /** For each edge, the times at which it goes down, up, down and so on. */
  private final double[][] switches;

  /** No link ever fails. */
  Outages(Topology net) {
    switches = new double[net.links().size() / 2][0];
  }

  static Outages read(Path path, Topology net) {
    Table table =
        Table.read(
            path,
            row -> Ends.in(row).areFound() && row.column(DOWN) >= 0 && row.column(UP) >= 0,
            "the columns source, target, down and up");
    Ends ends = Ends.in(table.header());
    int down = table.header().column(DOWN);
    int up = table.header().column(UP);
    var numbers = new Numbers(table, column -> column == down || column == up);
    Map<Integer, List<Span>> spans = new TreeMap<>();
    for (Row row : table.rows()) {
      boolean forGood = List.of("", "inf", "never").contains(Words.fold(row.cell(up)));
      var span = new Span(numbers.at(row, down), forGood ? NEVER : numbers.at(row, up));
      if (span.up() <= span.down()) {
        throw row.fault("the link must come up later than it goes down");
      }
      spans.computeIfAbsent(edge(row, ends, net), edge -> new ArrayList<>(2)).add(span);
    }
    var outages = new Outages(net);
    spans.forEach((edge, ofEdge) -> outages.switches[edge] = merged(ofEdge));
    return outages;
  }

  private static int edge(Row row, Ends ends, Topology net) {
    int from = ends.source(row, net);
    int to = ends.target(row, net);
    for (Link link : net.ports(from)) {
      if (link.to() == to) {
        return link.edge();
      }
    }
    throw row.fault(
        "no link joins " + quote(net.names.of(from)) + " and " + quote(net.names.of(to)));
  }

  private static double[] merged(List<Span> spans) {
    spans.sort(Comparator.comparingDouble(Span::down));
    double[] times = new double[2 * spans.size()];
    int used = 0;
    for (Span span : spans) {
      if (used == 0 || span.down() > times[used - 1]) {
        times[used] = span.down();
        used += 2;
      }
      times[used - 1] = Math.max(times[used - 1], span.up());
    }
    return Arrays.copyOf(times, used);
  }

  /** The first moment from a time on at which a link is down. It is infinite if there is none. */
  double nextDown(Link link, double time) {
    double[] times = switches[link.edge()];
    int past = Rising.countUpTo(times, time);
    return past % 2 == 1 ? time : past < times.length ? times[past] : NEVER;
  }

  /**
   * How many distinct sets of links ever work, the full one included. Each set stands as a Zobrist
   * hash, since the sets of a table that is far too large would fill the heap.
   */
  int countSets() {
    double[] times = Arrays.stream(switches).flatMapToDouble(Arrays::stream).sorted().toArray();
    long[] sets = new long[times.length + 1];
    var keys = new SplittableRandom(0);
    for (double[] ofEdge : switches) {
      long key = keys.nextLong();
      for (double time : ofEdge) {
        sets[Rising.countUpTo(times, time)] ^= time < NEVER ? key : 0;
      }
    }
    for (int i = 1; i < sets.length; i++) {
      sets[i] ^= sets[i - 1];
    }
    Arrays.sort(sets);
    return 1 + (int) IntStream.range(1, sets.length).filter(i -> sets[i] != sets[i - 1]).count();
  }

  /**
   * Each time at which a link fails or recovers, with the edges that are down from then on. Equal
   * sets are one object.
   */
  NavigableMap<Double, BitSet> timeline() {
    NavigableMap<Double, List<Integer>> switched = new TreeMap<>();
    for (int edge = 0; edge < switches.length; edge++) {
      for (double time : switches[edge]) {
        switched.computeIfAbsent(time, unused -> new ArrayList<>(1)).add(edge);
      }
    }
    switched.remove(NEVER);
    NavigableMap<Double, BitSet> timeline = new TreeMap<>();
    Map<BitSet, BitSet> known = new HashMap<>();
    var down = new BitSet();
    switched.forEach(
        (time, edges) -> {
          edges.forEach(down::flip);
          timeline.put(time, known.computeIfAbsent((BitSet) down.clone(), first -> first));
        });
    return timeline;
  }
}
