package io.gtw.internal.digest;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Orders the entries of an unordered collection that have the same {@link ShallowHash}, by colour
 * refinement of the whole graph. Entries that even this cannot tell apart are taken to be
 * interchangeable. That is true unless they lie on rings of equal objects which differ only in
 * their length.
 */
final class TieBreaker implements Decomposer.Visitor {
  /** A table's entries, whose nodes are numbered from the first on. */
  private record Table(List<List<@Nullable Object>> entries, int firstNode) {}

  private final Decomposer decomposer;
  private final ColourRefinement graph = new ColourRefinement();
  private final IdentityHashMap<Object, Integer> nodes = new IdentityHashMap<>();
  private final IdentityHashMap<Object, Table> tables = new IdentityHashMap<>();
  private final Queue<Object> work = new ArrayDeque<>();

  /** The node that is being taken apart, and how many of its parts have been seen. */
  private int node;

  private int position;

  TieBreaker(Decomposer decomposer) {
    this.decomposer = decomposer;
    graph.tint(nodeOf(decomposer.root), -1);
    for (Object next = work.poll(); next != null; next = work.poll()) {
      node = nodeOf(next);
      position = 0;
      decomposer.takeApart(next, this);
    }
    graph.refineAll();
  }

  private int nodeOf(Object object) {
    return nodes.computeIfAbsent(
        object,
        first -> {
          work.add(object);
          return graph.addNode();
        });
  }

  @Override
  public void value(Object label, Class<?> type, long bits, @Nullable Object shown) {
    graph.tint(node, Fingerprint.combine(position++, bits));
  }

  @Override
  public void object(Object label, Object part) {
    graph.addEdge(node, nodeOf(part), ++position);
  }

  @Override
  public void table(Object table, List<List<@Nullable Object>> entries) {
    int owner = node;
    int firstNode = 0;
    for (int i = 0; i < entries.size(); i++) {
      int entry = graph.addNode();
      firstNode = entry - i;
      graph.addEdge(owner, entry, 0);
    }
    tables.put(table, new Table(entries, firstNode));
    for (int i = 0; i < entries.size(); i++) {
      node = firstNode + i;
      position = 0;
      entries.get(i).forEach(part -> decomposer.show("", part, this));
    }
  }

  /** Each call may settle ties in other tables, so they must be asked for in a fixed order. */
  List<ShallowHash.Entry> sort(Object object, List<ShallowHash.Entry> sorted, ShallowHash shallow) {
    Table table = tables.get(object);
    if (table == null) {
      return sorted;
    }
    // A view may make its entries anew each time, so these are the ones in the graph.
    List<ShallowHash.Entry> entries = shallow.sort(table.entries());
    Comparator<ShallowHash.Entry> order =
        Comparator.comparingLong(ShallowHash.Entry::key)
            .thenComparingLong(entry -> graph.colourOf(table.firstNode() + entry.index()));
    do {
      entries.sort(order);
    } while (singleOutTies(entries, table.firstNode()));
    return entries;
  }

  /** One that takes a new colour as others are singled out waits for the next pass. */
  private boolean singleOutTies(List<ShallowHash.Entry> entries, int firstNode) {
    List<Long> colours = new ArrayList<>();
    entries.forEach(entry -> colours.add(graph.colourOf(firstNode + entry.index())));
    boolean tied = false;
    for (int i = 0; i < entries.size(); i++) {
      long colour = colours.get(i);
      if ((i > 0 && colour == colours.get(i - 1))
          || (i + 1 < colours.size() && colour == colours.get(i + 1))) {
        tied = true;
        int entry = firstNode + entries.get(i).index();
        if (graph.colourOf(entry) == colour) {
          graph.singleOut(entry);
        }
      }
    }
    return tied;
  }
}
