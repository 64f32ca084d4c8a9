package io.gtw.bench.pools;

import io.gtw.bench.chart.Plot;
import java.util.List;

/** What one experiment found, and how. */
record Section(String title, String method, List<Plot> plots, List<String> findings) {
  /** For plots that set the strategies against one another. */
  static Section comparing(String title, String method, List<Plot> plots) {
    return new Section(
        title,
        method,
        plots,
        plots.stream().flatMap(plot -> Study.comparisons(plot).stream()).toList());
  }

  static Section unmeasured(String title, String reason) {
    return new Section(title, "", List.of(), List.of("Not measured: " + reason));
  }
}
