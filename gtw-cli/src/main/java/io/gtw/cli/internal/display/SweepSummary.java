package io.gtw.cli.internal.display;

import io.gtw.cli.internal.display.RunSummary.Row;
import io.gtw.loader.internal.text.Format;
import io.gtw.sweep.Estimate;
import io.gtw.sweep.Point;
import io.gtw.sweep.Replication;
import io.gtw.sweep.Table;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** A sweep for a person to read: each result at each point, and the points that failed. */
public final class SweepSummary {
  private SweepSummary() {}

  /** Prints the summary. */
  public static void print(PrintWriter out, Table table) {
    out.printf(
        "%s%s: %s at %s, from seed %s.%n",
        RunSummary.printable(table.model()),
        table.isComplete() ? "" : " was interrupted",
        Format.count(table.replications(), "replication"),
        Format.count(table.points().size(), "point"),
        table.seed());
    List<String> results = table.numericResults();
    if (results.isEmpty()) {
      out.println("No run gave a result that is a number.");
    } else if (table.replications() > 1) {
      out.println("Each figure is a mean, with its 95% confidence interval.");
    }
    if (table.parameters().isEmpty()) {
      Point only = table.points().get(0);
      RunSummary.table(out, results.stream().map(r -> row(r, only, r, table)).toList());
    } else {
      for (String result : results) {
        out.print(System.lineSeparator() + RunSummary.printable(result));
        RunSummary.table(
            out, table.points().stream().map(p -> row(p.label(), p, result, table)).toList());
      }
    }
    if (table.failures() > 0) {
      out.println(System.lineSeparator() + "Failed; 'gtw run' with that --seed shows where:");
      table.points().forEach(point -> printFailure(out, point));
    }
  }

  private static void printFailure(PrintWriter out, Point point) {
    List<Replication> failed = point.replications().stream().filter(Replication::failed).toList();
    if (!failed.isEmpty()) {
      String line =
          "%s  %s, the first with seed %s: %s"
              .formatted(
                  point.label(),
                  Format.count(failed.size(), "run"),
                  failed.get(0).seed(),
                  failed.get(0).failure());
      out.println("  " + RunSummary.printable(line.strip()));
    }
  }

  private static Row row(String name, Point point, String result, Table table) {
    Estimate estimate = point.estimate(result);
    String mean = Format.number(estimate.mean(), point.roundingOf(result));
    String rest = "";
    if (estimate.halfWidth() > 0 && Double.isFinite(estimate.halfWidth())) {
      // Digits below the half-width's second are noise.
      BigDecimal half = BigDecimal.valueOf(estimate.halfWidth()).round(new MathContext(2));
      mean =
          written(BigDecimal.valueOf(estimate.mean()).setScale(half.scale(), RoundingMode.HALF_UP));
      rest = "± " + written(half);
    } else if (estimate.halfWidth() == 0) {
      rest = "± 0";
    }
    if (estimate.count() < table.replications()) {
      rest += "  (from " + Format.count(estimate.count(), "run") + ")";
    }
    return new Row(RunSummary.printable(name), estimate.count() == 0 ? "-" : mean, rest.strip());
  }

  private static String written(BigDecimal value) {
    return value.scale() > 0 && value.scale() < 10
        ? value.toPlainString()
        : Format.number(value.doubleValue());
  }
}
