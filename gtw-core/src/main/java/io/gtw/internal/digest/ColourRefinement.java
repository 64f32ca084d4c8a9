package io.gtw.internal.digest;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.agrona.collections.IntArrayList;
import org.agrona.collections.Long2LongCounterMap;
import org.agrona.collections.LongArrayList;

/**
 * Colour refinement on a graph with labelled edges. Two nodes keep one colour only while they have
 * as many neighbours of each colour over each label, in both directions. No colour depends on how
 * the nodes are numbered. Only nodes whose colour has changed are looked at again, and the largest
 * part of a class keeps its colour, as in Hopcroft's algorithm.
 */
final class ColourRefinement {
  private static final int NONE = -1;

  private final LongArrayList colours = new LongArrayList();
  private final Long2LongCounterMap sizes = new Long2LongCounterMap(0);

  /** Each node's edges form a chain. An edge stands there once for each of its ends. */
  private final IntArrayList firstEdges = new IntArrayList();

  private final IntArrayList nextEdges = new IntArrayList();
  private final IntArrayList otherEnds = new IntArrayList();
  private final IntArrayList labels = new IntArrayList();

  /** Goes into each new colour, so that none is an old one. */
  private long round;

  int addNode() {
    colours.addLong(0);
    firstEdges.addInt(NONE);
    return colours.size() - 1;
  }

  /** Before {@link #refineAll}, mixes something of a node's own into its colour. */
  void tint(int node, long value) {
    colours.setLong(node, Fingerprint.combine(colours.getLong(node), value));
  }

  /** Takes a label of 0 or more. */
  void addEdge(int from, int to, int label) {
    chain(from, to, label);
    chain(to, from, ~label);
  }

  private void chain(int node, int otherEnd, int label) {
    nextEdges.addInt(firstEdges.getInt(node));
    otherEnds.addInt(otherEnd);
    labels.addInt(label);
    firstEdges.setInt(node, labels.size() - 1);
  }

  long colourOf(int node) {
    return colours.getLong(node);
  }

  /** Once the graph is whole. */
  void refineAll() {
    List<Integer> all = new ArrayList<>(colours.size());
    for (int node = 0; node < colours.size(); node++) {
      sizes.incrementAndGet(colourOf(node));
      all.add(node);
    }
    refine(all);
  }

  /** Gives a node a colour of its own, and tells apart all that this tells apart. */
  void singleOut(int node) {
    if (sizes.get(colourOf(node)) > 1) {
      recolour(node, Fingerprint.combine(colourOf(node), ++round));
      refine(List.of(node));
    }
  }

  private void refine(List<Integer> first) {
    for (List<Integer> changed = first; !changed.isEmpty(); ) {
      round++;
      Map<Integer, Long> heard = new HashMap<>();
      for (int node : changed) {
        for (int edge = firstEdges.getInt(node); edge != NONE; edge = nextEdges.getInt(edge)) {
          int other = otherEnds.getInt(edge);
          if (sizes.get(colourOf(other)) > 1) {
            heard.merge(other, Fingerprint.combine(colourOf(node), labels.getInt(edge)), Long::sum);
          }
        }
      }
      Map<Long, Map<Long, List<Integer>>> classes = new HashMap<>();
      heard.forEach(
          (node, news) ->
              classes
                  .computeIfAbsent(colourOf(node), colour -> new TreeMap<>())
                  .computeIfAbsent(news, same -> new ArrayList<>())
                  .add(node));
      changed = new ArrayList<>();
      for (Map.Entry<Long, Map<Long, List<Integer>>> each : classes.entrySet()) {
        split(each.getKey(), each.getValue(), changed);
      }
    }
  }

  /** Those of the class that heard nothing keep its colour; if there are none, the most do. */
  private void split(long colour, Map<Long, List<Integer>> parts, List<Integer> changed) {
    List<Integer> largest = List.of();
    long touched = 0;
    for (List<Integer> part : parts.values()) {
      touched += part.size();
      largest = part.size() > largest.size() ? part : largest;
    }
    if (touched == sizes.get(colour)) {
      largest.clear();
    }
    parts.forEach(
        (news, part) -> {
          long next = Fingerprint.combine(Fingerprint.combine(colour, round), news);
          part.forEach(node -> recolour(node, next));
          changed.addAll(part);
        });
  }

  private void recolour(int node, long colour) {
    sizes.decrementAndGet(colourOf(node));
    sizes.incrementAndGet(colour);
    colours.setLong(node, colour);
  }
}
