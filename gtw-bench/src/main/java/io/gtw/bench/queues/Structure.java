package io.gtw.bench.queues;

/** The data structures that are compared. */
public enum Structure {
  LADDER,
  CALENDAR_QUEUE,
  SKEW_HEAP,
  SPLAY_TREE,
  FOUR_ARY_HEAP;

  PendingEvents make() {
    return switch (this) {
      case LADDER -> new Ladder();
      case CALENDAR_QUEUE -> new CalendarQueue();
      case SKEW_HEAP -> new SkewHeap();
      case SPLAY_TREE -> new SplayTree();
      case FOUR_ARY_HEAP -> new DaryHeap();
    };
  }
}
