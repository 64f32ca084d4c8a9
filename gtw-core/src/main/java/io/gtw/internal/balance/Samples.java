package io.gtw.internal.balance;

import java.util.Arrays;

/** Some of one worker's events. The worker fills it, and then hands it over for good. */
public final class Samples {
  public static final Samples NONE = new Samples(0);

  private static final int MOST = 4096;

  /** An event that took this many times the median was probably interrupted. */
  private static final int OUTLIER = 100;

  final int[] senders;
  final int[] targets;
  final int[] nanos;
  int size;

  public Samples() {
    this(MOST);
  }

  private Samples(int room) {
    senders = new int[room];
    targets = new int[room];
    nanos = new int[room];
  }

  /** Adds an event, unless there are enough. */
  public void add(int sender, int target, long took) {
    if (size < senders.length) {
      senders[size] = sender;
      targets[size] = target;
      nanos[size++] = (int) Math.max(1, Math.min(Integer.MAX_VALUE, took));
    }
  }

  void addAll(Samples more) {
    for (int i = 0; i < more.size; i++) {
      add(more.senders[i], more.targets[i], more.nanos[i]);
    }
  }

  /** The most time that one event should be believed to have taken. */
  double ceiling() {
    int[] sorted = Arrays.copyOf(nanos, size);
    Arrays.sort(sorted);
    return size == 0 ? 0 : Math.max((double) OUTLIER * sorted[size / 2], sorted[size * 49 / 50]);
  }
}
