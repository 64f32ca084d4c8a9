package io.gtw.models.internal.graph;

import static io.gtw.models.internal.TextFile.quote;

import io.gtw.models.internal.Words;
import io.gtw.models.internal.graph.Draft.Value;
import io.gtw.models.internal.graph.GmlTokens.Kind;
import io.gtw.models.internal.graph.GmlTokens.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * GML: lists of keys, each with a number, a string or another list. JGraphT's importer refuses
 * nearly half of the Topology Zoo's files, since their edges have strings for ids.
 */
final class GmlReader {
  private static final Pattern KEY = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.-]*");

  private record Edge(@Nullable String source, @Nullable String target, int line) {}

  private final GmlTokens tokens;
  private final Draft draft;

  /** Held back, since a graph may say that it is directed after its edges. */
  private final List<Edge> edges = new ArrayList<>();

  GmlReader(GmlTokens tokens, Draft draft) {
    this.tokens = tokens;
    this.draft = draft;
  }

  void read() {
    list(new Token(Kind.WORD, "", 1), 0, false);
  }

  /** Reads to the end of a key's list, or at depth 0 of the file, and gives its plain values. */
  private Map<String, Value> list(Token owner, int depth, boolean isGraph) {
    draft.checkDepth(depth, owner.line());
    Map<String, Value> values = new HashMap<>();
    Kind last = depth == 0 ? Kind.END : Kind.CLOSE;
    for (Token key = tokens.next(); key.kind() != last; key = tokens.next()) {
      if (key.kind() == Kind.END) {
        throw tokens.fault(owner, "the list " + quote(owner.text()) + " has no closing ]");
      }
      if (key.kind() != Kind.WORD || !KEY.matcher(key.text()).matches()) {
        throw tokens.fault(
            key, "GML has a key here, such as graph or id, not " + quote(key.text()));
      }
      String name = Words.fold(key.text());
      Token value = tokens.next();
      switch (value.kind()) {
        case WORD, STRING -> values.putIfAbsent(name, new Value(value.text(), value.line()));
        case OPEN -> inner(key, name, depth + 1, isGraph);
        default -> throw tokens.fault(key, "the GML key " + quote(key.text()) + " has no value");
      }
    }
    return values;
  }

  private void inner(Token key, String name, int depth, boolean inGraph) {
    boolean isGraph = depth == 1 && name.equals("graph");
    if (isGraph) {
      draft.beginGraph(key.line());
    }
    Map<String, Value> values = list(key, depth, isGraph);
    if (isGraph) {
      boolean directed = "1".equals(text(values, "directed"));
      edges.forEach(edge -> draft.edge(edge.source(), edge.target(), directed, edge.line()));
    } else if (name.equals("node") || name.equals("edge")) {
      if (!inGraph) {
        throw tokens.fault(
            key, "this " + name + " is not directly in the graph; check the brackets");
      } else if (name.equals("node")) {
        draft.node(text(values, "id"), values, key.line());
      } else if (!draft.onlyCounts) {
        edges.add(new Edge(text(values, "source"), text(values, "target"), key.line()));
      }
    }
  }

  private static @Nullable String text(Map<String, Value> values, String key) {
    Value value = values.get(key);
    return value == null ? null : value.text();
  }
}
