package io.gtw.bench.queues;

import static io.gtw.bench.queues.Nodes.ANCHOR;
import static io.gtw.bench.queues.Nodes.NONE;
import static io.gtw.bench.queues.Nodes.left;
import static io.gtw.bench.queues.Nodes.right;

/** Sleator and Tarjan's self-adjusting heap, melded top-down. */
final class SkewHeap implements PendingEvents {
  private final Nodes nodes = new Nodes();
  private int root = NONE;

  @Override
  public void add(double time, long event) {
    root = meld(nodes, root, nodes.make(time, event));
  }

  @Override
  public double firstTime() {
    return nodes.time(root);
  }

  @Override
  public long takeFirst() {
    int first = root;
    root = withoutRoot(nodes, first);
    return nodes.release(first);
  }

  static int withoutRoot(Nodes nodes, int root) {
    return meld(nodes, nodes.follow(left(root)), nodes.follow(right(root)));
  }

  /** Merges the right paths of two heaps into a left path, and gives the root. */
  static int meld(Nodes nodes, int heap, int otherHeap) {
    int one = heap;
    int other = otherHeap;
    int link = ANCHOR;
    while (one != NONE && other != NONE) {
      int earlier = nodes.precedes(one, other) ? one : other;
      other = one ^ other ^ earlier;
      one = nodes.follow(right(earlier));
      nodes.point(link, earlier);
      link = left(earlier);
      nodes.point(right(earlier), nodes.follow(link));
    }
    nodes.point(link, one | other);
    return nodes.follow(ANCHOR);
  }
}
