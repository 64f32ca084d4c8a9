package io.gtw.bench.queues;

import static io.gtw.bench.queues.Nodes.ANCHOR;
import static io.gtw.bench.queues.Nodes.NONE;
import static io.gtw.bench.queues.Nodes.left;
import static io.gtw.bench.queues.Nodes.right;

/** Sleator and Tarjan's search tree. Adding splays top-down, and removing compares nothing. */
final class SplayTree implements PendingEvents {
  private final Nodes nodes = new Nodes();
  private int linkToFirst = ANCHOR;

  /** Splits the tree into the two children of the new root. */
  @Override
  public void add(double time, long event) {
    int added = nodes.make(time, event);
    int earlier = left(added);
    int later = right(added);
    int node = nodes.follow(ANCHOR);
    while (node != NONE) {
      if (nodes.precedes(added, node)) {
        int child = nodes.follow(left(node));
        if (child != NONE && nodes.precedes(added, child)) {
          node = rotateRight(node, child);
        }
        nodes.point(later, node);
        later = left(node);
        node = nodes.follow(later);
      } else {
        int child = nodes.follow(right(node));
        if (child != NONE && nodes.precedes(child, added)) {
          node = rotateLeft(node, child);
        }
        nodes.point(earlier, node);
        earlier = right(node);
        node = nodes.follow(earlier);
      }
    }
    nodes.point(earlier, NONE);
    nodes.point(later, NONE);
    nodes.point(ANCHOR, added);
  }

  /** Halves the leftmost path on its way down. */
  @Override
  public double firstTime() {
    int link = ANCHOR;
    int node = nodes.follow(link);
    for (int child; (child = nodes.follow(left(node))) != NONE; node = nodes.follow(link)) {
      if (nodes.follow(left(child)) == NONE) {
        link = left(node);
      } else {
        nodes.point(link, rotateRight(node, child));
        link = left(child);
      }
    }
    linkToFirst = link;
    return nodes.time(node);
  }

  @Override
  public long takeFirst() {
    int first = nodes.follow(linkToFirst);
    nodes.point(linkToFirst, nodes.follow(right(first)));
    return nodes.release(first);
  }

  private int rotateRight(int node, int child) {
    nodes.point(left(node), nodes.follow(right(child)));
    nodes.point(right(child), node);
    return child;
  }

  private int rotateLeft(int node, int child) {
    nodes.point(right(node), nodes.follow(left(child)));
    nodes.point(left(child), node);
    return child;
  }
}
