package io.gtw.internal.partition;

import java.util.Arrays;

/** The load of each LP and the links between LPs, as they were declared, measured or read. */
public final class Traffic {
  /** Keeps the sum of a {@link Graph}'s weights, each at least 1, within an int. */
  private static final int MAX_LINKS = 500_000_000;

  private final double[] loads;
  private int[] ends = new int[32];
  private double[] amounts = new double[16];
  private int links;

  /** Starts with no links, and a load of 1 for each LP. */
  public Traffic(int lps) {
    loads = new double[lps];
    Arrays.fill(loads, 1);
  }

  /** Adds a link, unless it has no traffic or leads back to its LP. A pair may come many times. */
  public void add(int from, int to, double amount) {
    requireLp(from);
    requireLp(to);
    if (!isAmount(amount)) {
      throw new IllegalArgumentException(
          "the traffic from LP %s to LP %s must be 0 or more and finite, not %s"
              .formatted(from, to, amount));
    }
    if (from == to || amount == 0) {
      return;
    }
    if (links == amounts.length) {
      makeRoom();
    }
    append(from, to, amount);
  }

  public void setLoad(int lp, double load) {
    requireLp(lp);
    if (!isAmount(load)) {
      throw new IllegalArgumentException(
          "the load of LP %s must be 0 or more and finite, not %s".formatted(lp, load));
    }
    loads[lp] = load;
  }

  public int lps() {
    return loads.length;
  }

  public double load(int lp) {
    return loads[lp];
  }

  public int links() {
    return links;
  }

  public int from(int link) {
    return ends[2 * link];
  }

  public int to(int link) {
    return ends[2 * link + 1];
  }

  public double amount(int link) {
    return amounts[link];
  }

  /** Whether it says nothing that would favour one even placement over another. */
  public boolean isBlank() {
    for (double load : loads) {
      if (load != loads[0]) {
        return false;
      }
    }
    return links == 0;
  }

  /** Leaves one link for each ordered pair, in order of sender. */
  public void merge() {
    int[] next = new int[lps() + 1];
    for (int link = 0; link < links; link++) {
      next[from(link) + 1]++;
    }
    Graph.accumulate(next);
    int[] bySender = new int[links];
    for (int link = 0; link < links; link++) {
      bySender[next[from(link)]++] = link;
    }
    int[] oldEnds = ends;
    double[] oldAmounts = amounts;
    ends = new int[ends.length];
    amounts = new double[amounts.length];
    links = 0;
    int[] latestTo = new int[lps()];
    Arrays.fill(latestTo, -1);
    for (int link : bySender) {
      int from = oldEnds[2 * link];
      int to = oldEnds[2 * link + 1];
      int same = latestTo[to];
      if (same >= 0 && from(same) == from) {
        amounts[same] = Math.min(Double.MAX_VALUE, amounts[same] + oldAmounts[link]);
      } else {
        latestTo[to] = links;
        append(from, to, oldAmounts[link]);
      }
    }
  }

  private void append(int from, int to, double amount) {
    ends[2 * links] = from;
    ends[2 * links + 1] = to;
    amounts[links++] = amount;
  }

  /** A pilot adds each message by itself, and memory must grow only with the pairs. */
  private void makeRoom() {
    if (links >= 4L * lps()) {
      merge();
    }
    if (links <= amounts.length / 2) {
      return;
    }
    if (amounts.length == MAX_LINKS) {
      throw new IllegalArgumentException("more than " + MAX_LINKS / 2 + " pairs of LPs have links");
    }
    amounts = Arrays.copyOf(amounts, Math.min(MAX_LINKS, 2 * amounts.length));
    ends = Arrays.copyOf(ends, 2 * amounts.length);
  }

  private void requireLp(int lp) {
    if (lp < 0 || lp >= loads.length) {
      throw new IllegalArgumentException(
          "there is no LP %s; the LPs are 0 to %s".formatted(lp, loads.length - 1));
    }
  }

  private static boolean isAmount(double value) {
    return value >= 0 && value < Double.POSITIVE_INFINITY;
  }
}
