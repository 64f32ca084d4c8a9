package io.gtw.models.internal.graph;

import static io.gtw.models.internal.TextFile.quote;

import io.gtw.InputException;
import io.gtw.models.internal.TextFile;
import io.gtw.models.internal.Words;
import io.gtw.models.internal.graph.GraphFile.Edge;
import io.gtw.models.internal.graph.GraphFile.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A graph while it is read: what nodes and edges mean, in either format. */
final class Draft {
  private static final List<String> LABEL = List.of("label", "name");
  private static final List<String> LATITUDE = List.of("latitude", "lat");
  private static final List<String> LONGITUDE = List.of("longitude", "lon", "long", "lng");
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d++(\\.\\d*+)?|\\.\\d++)([eE][-+]?\\d++)?");

  /** An attribute's value, and the line on which it stands. */
  record Value(String text, int line) {}

  private record Mention(String source, String target, boolean directed, int line) {}

  /** The edges of one pair of nodes. Two that are directed opposite ways count as one. */
  private static final class Strands {
    int forward;
    int backward;
  }

  /** Whether it only checks the limits, and keeps no node or edge. */
  final boolean onlyCounts;

  private final TextFile file;
  private final IntConsumer checkNodes;
  private final List<Node> nodes = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<Mention> mentions = new ArrayList<>();
  private int graphs;
  private int nodeCount;

  Draft(TextFile file, IntConsumer checkNodes, boolean onlyCounts) {
    this.onlyCounts = onlyCounts;
    this.file = file;
    this.checkNodes = checkNodes;
  }

  static boolean uses(String attribute) {
    return LABEL.contains(attribute)
        || LATITUDE.contains(attribute)
        || LONGITUDE.contains(attribute);
  }

  void beginGraph(int line) {
    if (++graphs > 1) {
      throw file.fault(line, "a second graph begins here; give each a file of its own");
    }
  }

  void checkDepth(int depth, int line) {
    if (depth > GraphFile.MAX_DEPTH) {
      throw file.fault(line, "the nesting passes the limit of " + GraphFile.MAX_DEPTH + " levels");
    }
  }

  /** Takes attributes by their {@linkplain Words#fold folded} names. */
  void node(@Nullable String id, Map<String, Value> attributes, int line) {
    try {
      checkNodes.accept(++nodeCount);
    } catch (InputException tooMany) {
      throw file.fault(line, String.valueOf(tooMany.getMessage()));
    }
    if (onlyCounts) {
      return;
    }
    String name = required(id, "this node has no id", line);
    if (numbers.putIfAbsent(name, nodes.size()) != null) {
      throw file.fault(line, "an earlier node has the id " + quote(name) + " too");
    }
    Value label = first(attributes, LABEL);
    nodes.add(
        new Node(
            name,
            label == null ? "" : Words.tidy(label.text()),
            degrees(first(attributes, LATITUDE), "latitude", 90),
            degrees(first(attributes, LONGITUDE), "longitude", 360)));
  }

  void edge(@Nullable String source, @Nullable String target, boolean directed, int line) {
    if (onlyCounts) {
      return;
    }
    mentions.add(
        new Mention(
            required(source, "this edge has no source", line),
            required(target, "this edge has no target", line),
            directed,
            line));
  }

  /** An edge may come before its nodes, so edges are joined up only now. */
  GraphFile finish() {
    if (nodes.isEmpty()) {
      throw file.fileFault("there is no node in it; a graph in GraphML or GML is expected");
    }
    Map<Long, Strands> pairs = new LinkedHashMap<>();
    long size = nodes.size();
    int loops = 0;
    for (Mention edge : mentions) {
      int from = number(edge.source(), edge.line());
      int to = number(edge.target(), edge.line());
      if (from == to) {
        loops++;
        continue;
      }
      long pair = Math.min(from, to) * size + Math.max(from, to);
      Strands strands = pairs.computeIfAbsent(pair, unused -> new Strands());
      strands.forward += !edge.directed() || from < to ? 1 : 0;
      strands.backward += !edge.directed() || from > to ? 1 : 0;
    }
    List<Edge> edges = new ArrayList<>();
    pairs.forEach(
        (pair, strands) -> {
          int count = Math.max(strands.forward, strands.backward);
          edges.add(new Edge((int) (pair / size), (int) (pair % size), count));
        });
    return new GraphFile(List.copyOf(nodes), List.copyOf(edges), loops);
  }

  private int number(String id, int line) {
    Integer number = numbers.get(id);
    if (number == null) {
      throw file.fault(line, "this edge ends at " + quote(id) + ", but no node has that id");
    }
    return number;
  }

  private String required(@Nullable String text, String complaint, int line) {
    String tidy = text == null ? "" : Words.tidy(text);
    if (tidy.isEmpty()) {
      throw file.fault(line, complaint);
    }
    return tidy;
  }

  private static @Nullable Value first(Map<String, Value> attributes, List<String> names) {
    for (String name : names) {
      if (attributes.containsKey(name)) {
        return attributes.get(name);
      }
    }
    return null;
  }

  /** No angle has thousands, so a comma can only be a decimal one. */
  private double degrees(@Nullable Value value, String what, int most) {
    String text = value == null ? "" : Words.fold(value.text()).replace(',', '.').replace('−', '-');
    if (value == null || List.of("", "nan", "none", "null").contains(text)) {
      return Double.NaN;
    }
    if (!DECIMAL.matcher(text).matches() || Math.abs(Double.parseDouble(text)) > most) {
      throw file.fault(
          value.line(),
          "a %s is a number of degrees from -%s to %s, not %s"
              .formatted(what, most, most, quote(value.text())));
    }
    return Double.parseDouble(text);
  }
}
