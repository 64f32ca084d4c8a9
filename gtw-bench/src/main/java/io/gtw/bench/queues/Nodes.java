package io.gtw.bench.queues;

import io.gtw.internal.memory.Event;
import java.util.Arrays;

/**
 * The nodes of binary trees in one array, so that a visit costs one cache miss. A node is the index
 * of four words: a time's bits, an event, and two links. A link too is known by its index.
 */
final class Nodes {
  static final int NONE = 0;

  /** A link of no event's node, from which a tree can hang. */
  static final int ANCHOR = left(NONE);

  private static final int WORDS = 4;

  private long[] words = new long[64 * WORDS];
  private int unused = WORDS;
  private int free = NONE;

  static int left(int node) {
    return node + 2;
  }

  static int right(int node) {
    return node + 3;
  }

  int follow(int link) {
    return (int) words[link];
  }

  void point(int link, int node) {
    words[link] = node;
  }

  double time(int node) {
    return Double.longBitsToDouble(words[node]);
  }

  boolean precedes(int node, int other) {
    long time = words[node];
    long otherTime = words[other];
    return time == otherTime ? Event.winsTie(words[node + 1], words[other + 1]) : time < otherTime;
  }

  /** Makes a node without children. */
  int make(double time, long event) {
    int node = free;
    if (node == NONE) {
      node = carve();
    } else {
      free = follow(left(node));
    }
    words[node] = Double.doubleToRawLongBits(time);
    words[node + 1] = event;
    point(left(node), NONE);
    point(right(node), NONE);
    return node;
  }

  private int carve() {
    if (unused == words.length) {
      words = Arrays.copyOf(words, 2 * unused);
    }
    unused += WORDS;
    return unused - WORDS;
  }

  /** Frees a node, and gives its event. */
  long release(int node) {
    point(left(node), free);
    free = node;
    return words[node + 1];
  }
}
