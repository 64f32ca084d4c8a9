package io.gtw.models.internal.graph;

import static io.gtw.models.internal.TextFile.quote;
import static java.util.stream.Collectors.joining;

import io.gtw.InputException;
import io.gtw.models.internal.Words;
import io.gtw.models.internal.graph.GraphFile.Node;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** How a user names a graph's nodes: by label, by id, or where those clash as {@code label#id}. */
public final class NodeNames {
  private final List<Node> nodes;
  private final Map<String, Set<Integer>> byName = new HashMap<>();
  private final Map<String, Integer> byFullName = new HashMap<>();

  /** Indexes the nodes of a graph. */
  public NodeNames(List<Node> nodes) {
    this.nodes = nodes;
    for (int number = 0; number < nodes.size(); number++) {
      Node node = nodes.get(number);
      byFullName.put(fullName(number), number);
      for (String name : List.of(node.id(), node.label(), "#" + node.id(), fullName(number))) {
        if (!name.isEmpty()) {
          byName.computeIfAbsent(Words.fold(name), unused -> new LinkedHashSet<>(2)).add(number);
        }
      }
    }
  }

  /** The plainest name that means this node alone. */
  public String of(int number) {
    Node node = nodes.get(number);
    String plain = node.label().isEmpty() ? node.id() : node.label();
    return bearers(plain).size() == 1 ? plain : fullName(number);
  }

  /** How many nodes need their ids added to tell them apart. */
  public long namesakes() {
    return IntStream.range(0, nodes.size()).filter(n -> of(n).equals(fullName(n))).count();
  }

  /** Whether any node has this name. */
  public boolean has(String name) {
    return !bearers(name).isEmpty();
  }

  /** The one node of a name. If there is none or several, throws the fault that says so. */
  public int find(String name, Function<String, InputException> fault) {
    Integer exact = byFullName.get(name);
    if (exact != null) {
      return exact;
    }
    if (name.isBlank()) {
      throw fault.apply("a node's name is missing");
    }
    Set<Integer> bearers = bearers(name);
    if (bearers.isEmpty()) {
      throw fault.apply("no node of the graph has the label or id " + quote(name));
    }
    if (bearers.size() > 1) {
      String some = bearers.stream().limit(3).map(n -> quote(fullName(n))).collect(joining(" or "));
      throw fault.apply(
          "%s could be any of %s nodes; add the id, as in %s"
              .formatted(quote(name), bearers.size(), some));
    }
    return bearers.iterator().next();
  }

  private Set<Integer> bearers(String name) {
    return byName.getOrDefault(Words.fold(name), Set.of());
  }

  private String fullName(int number) {
    return nodes.get(number).label() + "#" + nodes.get(number).id();
  }
}
