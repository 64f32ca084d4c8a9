package io.gtw.internal.balance;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A placement for a hot spot that moves faster than moves can follow. All LPs are dealt out in runs
 * of consecutive ids, so narrow that the hot spot covers several for each worker wherever it goes.
 */
final class Stripes {
  /** For each worker, within the middle four fifths of the load. */
  private static final int STRIPES_IN_HOT_SPOT = 2;

  /** The share of the sampled events that may cross between workers. */
  private static final double MOST_CROSSING = 0.2;

  private Stripes() {}

  /** Gives each LP's worker, or null if LPs that talk to each other have no neighbouring ids. */
  static int @Nullable [] plan(Traffic traffic, int lps) {
    int workers = traffic.workerLoads.length;
    int extent = idAt(0.9, traffic) - idAt(0.1, traffic);
    int width = Math.max(1, extent / (STRIPES_IN_HOT_SPOT * workers));
    int[] owners = new int[lps];
    Arrays.setAll(owners, id -> id / width % workers);
    int crossingEnds = 0;
    for (int vertex = 0; vertex < traffic.ids.length; vertex++) {
      for (int i = traffic.starts[vertex]; i < traffic.starts[vertex + 1]; i++) {
        int other = traffic.ids[traffic.neighbours[i]];
        crossingEnds += owners[traffic.ids[vertex]] == owners[other] ? 0 : 1;
      }
    }
    boolean compact = extent > 0 && extent < lps / 2;
    return compact && crossingEnds <= 2 * MOST_CROSSING * traffic.events ? owners : null;
  }

  /** The id below which a share of the load lies. */
  private static int idAt(double share, Traffic traffic) {
    double left = share * Arrays.stream(traffic.loads).sum();
    for (int vertex = 0; vertex < traffic.ids.length; vertex++) {
      left -= traffic.loads[vertex];
      if (left <= 0) {
        return traffic.ids[vertex];
      }
    }
    return 0;
  }
}
