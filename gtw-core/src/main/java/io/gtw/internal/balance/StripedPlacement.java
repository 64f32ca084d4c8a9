package io.gtw.internal.balance;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A placement for a hot spot that moves faster than migration can follow. All LPs are dealt out in
 * runs of consecutive ids, so narrow that the hot spot covers several for each worker wherever it
 * goes.
 */
final class StripedPlacement {
  /** For each worker, within the middle four fifths of the load. */
  private static final int STRIPES_IN_HOT_SPOT = 2;

  /** The share of the sampled events that may cross between workers. */
  private static final double MOST_CROSSING = 0.2;

  private StripedPlacement() {}

  /** Gives each LP's worker, or null if LPs that talk to each other have no neighbouring ids. */
  static int @Nullable [] plan(SampledGraph graph, int lps) {
    int workers = graph.workerLoads.length;
    int extent = idAt(0.9, graph) - idAt(0.1, graph);
    int width = Math.max(1, extent / (STRIPES_IN_HOT_SPOT * workers));
    int[] owners = new int[lps];
    Arrays.setAll(owners, id -> id / width % workers);
    int crossingEnds = 0;
    for (int vertex = 0; vertex < graph.ids.length; vertex++) {
      for (int i = graph.starts[vertex]; i < graph.starts[vertex + 1]; i++) {
        int other = graph.ids[graph.neighbours[i]];
        crossingEnds += owners[graph.ids[vertex]] == owners[other] ? 0 : 1;
      }
    }
    boolean compact = extent > 0 && extent < lps / 2;
    return compact && crossingEnds <= 2 * MOST_CROSSING * graph.events ? owners : null;
  }

  /** The id below which a share of the load lies. */
  private static int idAt(double share, SampledGraph graph) {
    double left = share * Arrays.stream(graph.loads).sum();
    for (int vertex = 0; vertex < graph.ids.length; vertex++) {
      left -= graph.loads[vertex];
      if (left <= 0) {
        return graph.ids[vertex];
      }
    }
    return 0;
  }
}
