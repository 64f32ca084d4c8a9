package io.gtw.models.network;

import io.gtw.InputException;
import io.gtw.models.internal.TextFile;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.alg.shortestpath.TreeSingleSourcePathsImpl;

/**
 * Every router's table, for every span of time between changes of route. Failures are known in
 * advance, so rerouting takes no events and leaves nothing to roll back.
 */
final class Routes {
  /** Stands for a port where there is no path, or the packet has arrived. */
  static final short NO_PORT = -1;

  /** Two bytes each. This also keeps a port's number within a short. */
  private static final long MAX_ENTRIES = 250_000_000;

  private final Topology net;
  private final Routing routing;

  /** By node and destination, the port while no link is down. */
  final short[][] intact;

  /** The times at which routes change, and the tables that hold before each and after the last. */
  private final double[] changes;

  private final short[][][] tables;

  Routes(Topology net, Routing routing, Outages outages, double rerouteDelay) {
    this.net = net;
    this.routing = routing;
    NavigableMap<Double, BitSet> timeline = outages.timeline();
    intact = table(new BitSet());
    Map<BitSet, short[][]> known = new HashMap<>(Map.of(new BitSet(), intact));
    changes = timeline.keySet().stream().mapToDouble(time -> time + rerouteDelay).toArray();
    tables = new short[changes.length + 1][][];
    tables[0] = intact;
    int next = 1;
    for (BitSet down : timeline.values()) {
      tables[next++] = known.computeIfAbsent(down, this::table);
    }
  }

  int port(int node, int destination, double time) {
    return tables[Rising.countUpTo(changes, time)][node][destination];
  }

  /** Refuses tables that would be too large, before any work is done for them. */
  static void checkSize(int nodes, int sets) {
    if ((double) sets * nodes * nodes > MAX_ENTRIES) {
      throw new InputException(
          "routes among %s nodes%s pass the limit of %s entries; use a smaller --topology%s"
              .formatted(
                  TextFile.grouped(nodes),
                  sets == 1
                      ? " or more"
                      : ", for " + TextFile.grouped(sets) + " sets of working links,",
                  TextFile.grouped(MAX_ENTRIES),
                  sets == 1 ? "" : " or fewer --failures"));
    }
  }

  /** All paths to one destination come from one tree, so no tie can make a loop. */
  private short[][] table(BitSet down) {
    Graph<Integer, Link> graph = net.graph(link -> !down.get(link.edge()));
    graph.edgeSet().forEach(link -> graph.setEdgeWeight(link, routing.cost(link)));
    var dijkstra = new DijkstraShortestPath<>(graph);
    short[][] table = new short[net.size()][net.size()];
    Arrays.stream(table).forEach(row -> Arrays.fill(row, NO_PORT));
    for (int destination = 0; destination < net.size(); destination++) {
      var tree = (TreeSingleSourcePathsImpl<Integer, Link>) dijkstra.getPaths(destination);
      for (var step : tree.getDistanceAndPredecessorMap().values()) {
        if (step.getSecond() != null) {
          Link link = net.reverse(step.getSecond());
          table[link.from()][destination] = (short) link.port();
        }
      }
    }
    return table;
  }
}
