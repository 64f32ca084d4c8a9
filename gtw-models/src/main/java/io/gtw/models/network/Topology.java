package io.gtw.models.network;

import io.gtw.models.internal.Remarks;
import io.gtw.models.internal.graph.GraphFile;
import io.gtw.models.internal.graph.GraphFile.Edge;
import io.gtw.models.internal.graph.NodeNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;

/** The nodes and links of a network, after the rules for what a real file leaves open. */
final class Topology {
  private static final double KILOMETRES_PER_SECOND = 200_000;

  final NodeNames names;
  private final List<Link> links = new ArrayList<>();
  private final List<List<Link>> ports = new ArrayList<>();

  /** For each node, the nodes of its component in order. A component's nodes share one array. */
  private final int[][] components;

  Topology(GraphFile file, double sendingTime, Remarks remarks) {
    names = new NodeNames(file.nodes());
    file.nodes().forEach(node -> ports.add(new ArrayList<>()));
    var geography = new Geography(file);
    int zeroLength = 0;
    for (Edge edge : file.edges()) {
      double propagation = geography.kilometres(edge) / KILOMETRES_PER_SECOND;
      zeroLength += propagation == 0 ? 1 : 0;
      join(edge.from(), edge.to(), sendingTime / edge.strands(), propagation);
      join(edge.to(), edge.from(), sendingTime / edge.strands(), propagation);
    }

    components = new int[size()][];
    List<Set<Integer>> sets = new ConnectivityInspector<>(graph(link -> true)).connectedSets();
    for (Set<Integer> set : sets) {
      int[] members = set.stream().mapToInt(Integer::intValue).sorted().toArray();
      set.forEach(node -> components[node] = members);
    }

    long unlocated = file.nodes().stream().filter(node -> !node.isLocated()).count();
    remarks.add(unlocated, "node", " without coordinates (put amid the neighbours)");
    remarks.add(file.parallels(), "parallel link", " (merged, with the bandwidths added)");
    remarks.add(zeroLength, "link", " of zero length (no propagation delay)");
    remarks.add(file.loops(), "link", " from a node to itself (left out)");
    remarks.add(sets.size() > 1 ? sets.size() : 0, "component", " (traffic stays within each)");
    remarks.add(names.namesakes(), "node", " whose name is not unique (named LABEL#ID)");
  }

  private void join(int from, int to, double sendingTime, double propagation) {
    int port = ports.get(from).size();
    var link = new Link(links.size(), from, to, port, sendingTime, sendingTime + propagation);
    links.add(link);
    ports.get(from).add(link);
  }

  int size() {
    return ports.size();
  }

  List<Link> links() {
    return links;
  }

  /** The links that leave a node. */
  List<Link> ports(int node) {
    return ports.get(node);
  }

  Link reverse(Link link) {
    return links.get(link.number() ^ 1);
  }

  /** The nodes that a node can reach while no link is down, itself included, in order. */
  int[] component(int node) {
    return components[node];
  }

  /** All nodes and some of the links, for JGraphT's algorithms. */
  Graph<Integer, Link> graph(Predicate<Link> kept) {
    var graph = new SimpleDirectedWeightedGraph<Integer, Link>(null, null);
    for (int node = 0; node < size(); node++) {
      graph.addVertex(node);
    }
    links.stream().filter(kept).forEach(link -> graph.addEdge(link.from(), link.to(), link));
    return graph;
  }
}
