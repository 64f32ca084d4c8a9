package io.gtw.models.epidemic;

import io.gtw.InputException;
import io.gtw.models.internal.Remarks;
import io.gtw.models.internal.TextFile;
import io.gtw.models.internal.graph.GraphFile;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.generate.BarabasiAlbertGraphGenerator;
import org.jgrapht.generate.CompleteGraphGenerator;
import org.jgrapht.generate.GraphGenerator;
import org.jgrapht.generate.WattsStrogatzGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.util.SupplierUtil;

/** The graph of places, as each one's neighbours in order. */
final class Roads {
  private static final long MAX_ROADS = 5_000_000;

  enum Kind {
    WATTS_STROGATZ,
    BARABASI_ALBERT
  }

  private Roads() {}

  /** With too few places for so many neighbours, each is the neighbour of all. */
  static int[][] generate(Kind kind, int places, int neighbours, double rewiring, long seed) {
    if (neighbours % 2 != 0) {
      throw new InputException("--neighbours must be even, not " + neighbours);
    }
    if ((long) places * Math.min(neighbours, places - 1) / 2 > MAX_ROADS) {
      throw new InputException(
          "the graph passes the limit of %s links; lower --places or --neighbours"
              .formatted(TextFile.grouped(MAX_ROADS)));
    }
    GraphGenerator<Integer, DefaultEdge, Integer> generator;
    if (neighbours >= places - 1) {
      generator = new CompleteGraphGenerator<>(places);
    } else if (kind == Kind.WATTS_STROGATZ) {
      generator = new WattsStrogatzGraphGenerator<>(places, neighbours, rewiring, seed);
    } else {
      generator = new BarabasiAlbertGraphGenerator<>(neighbours + 1, neighbours / 2, places, seed);
    }
    Graph<Integer, DefaultEdge> graph = empty();
    generator.generateGraph(graph);
    return neighbours(graph);
  }

  static int[][] of(GraphFile file, Remarks remarks) {
    Graph<Integer, DefaultEdge> graph = empty();
    file.nodes().forEach(node -> graph.addVertex());
    file.edges().forEach(edge -> graph.addEdge(edge.from(), edge.to()));
    int components = new ConnectivityInspector<>(graph).connectedSets().size();
    remarks.add(file.parallels(), "parallel link", " (merged)");
    remarks.add(file.loops(), "link", " from a node to itself (left out)");
    remarks.add(components > 1 ? components : 0, "component", " (people stay within each)");
    return neighbours(graph);
  }

  private static Graph<Integer, DefaultEdge> empty() {
    return new SimpleGraph<>(SupplierUtil.createIntegerSupplier(), DefaultEdge::new, false);
  }

  private static int[][] neighbours(Graph<Integer, DefaultEdge> graph) {
    return graph.vertexSet().stream()
        .map(
            place ->
                Graphs.neighborListOf(graph, place).stream().mapToInt(n -> n).sorted().toArray())
        .toArray(int[][]::new);
  }
}
