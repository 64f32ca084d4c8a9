package io.gtw.cli.internal.display;

import io.gtw.Results;
import io.gtw.Run;
import io.gtw.loader.internal.text.Format;
import io.gtw.loader.internal.text.KebabCase;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A run for a person to read: how it ended, the model's results, and how the engine fared. */
public final class RunSummary {
  /** Longer values push their own meaning aside, but not those of the other results. */
  private static final int WIDEST_ALIGNED_VALUE = 20;

  record Row(String name, String value, String meaning) {}

  private RunSummary() {}

  /** Prints the summary. {@code signalled} tells Ctrl-C from the limit on wall time. */
  public static void print(PrintWriter out, String model, Run run, boolean signalled) {
    out.println(printable(model) + " " + ending(run, signalled) + ".");
    table(out, results(run.results()));
    table(out, engine(run));
    if (run.workers() > 1 && !run.pinned()) {
      out.println("\nThe workers could not each be pinned to a CPU, which may cost speed.");
    }
    if (!run.hugePages()) {
      out.println("\nThis system offers no huge pages, which may cost speed.");
    }
  }

  private static String ending(Run run, boolean signalled) {
    String time = Format.number(run.time());
    return switch (run.stopReason()) {
      case END_TIME -> "ran to its end time, " + time;
      case NO_EVENTS -> "ran out of events at time " + time;
      case REQUESTED -> "stopped at its own request at time " + time;
      case INTERRUPTED ->
          (signalled ? "was interrupted" : "reached --time-limit")
              + (" at time " + time + "; these are the results so far");
    };
  }

  private static List<Row> results(Results results) {
    List<Row> rows = new ArrayList<>();
    for (Map.Entry<String, Object> result : results.asMap().entrySet()) {
      String meaning = printable(results.meaning(result.getKey()).orElse(""));
      String value = value(result.getValue(), results.roundingOf(result.getKey()));
      rows.add(new Row(printable(result.getKey()), value, meaning));
    }
    return rows;
  }

  private static List<Row> engine(Run run) {
    List<Row> rows = new ArrayList<>();
    String workers = "on " + Format.count(run.workers(), "worker");
    String rate = Format.rate(run.eventsPerSecond()) + " events a second";
    rows.add(new Row("mode", KebabCase.of(run.mode()), workers));
    rows.add(new Row("events", Format.count(run.committedEvents()), "committed"));
    rows.add(new Row("wall time", Format.seconds(run.seconds()), rate));
    if (run.workers() > 1 && run.processedEvents() > 0) {
      long committed = run.committedEvents();
      String percent = Format.efficiency(committed, run.processedEvents() - committed);
      String undone = Format.count(run.rolledBackEvents(), "event") + " rolled back";
      rows.add(new Row("efficiency", percent, undone));
    }
    if (run.lateness() > 0) {
      rows.add(
          new Row("lateness", Format.seconds(run.lateness()), "at worst, behind the wall clock"));
    }
    rows.add(new Row("memory", Format.bytes(run.peakMemoryBytes()), "peak, buffers and history"));
    rows.add(new Row("digest", run.digest(), "of the final state, from seed " + run.seed()));
    return rows;
  }

  private static String value(Object value, double rounding) {
    if (!(value instanceof List<?> series)) {
      return printable(Format.result(value, rounding));
    }
    if (series.size() <= 4) {
      return series.stream().map(each -> value(each, 0)).toList().toString();
    }
    String first = value(series.get(0), 0);
    String last = value(series.get(series.size() - 1), 0);
    return "[%s, ..., %s] (%s)".formatted(first, last, Format.count(series.size(), "value"));
  }

  static void table(PrintWriter out, List<Row> rows) {
    int names = 0;
    int values = 0;
    for (Row row : rows) {
      names = Math.max(names, row.name().length());
      if (row.value().length() <= WIDEST_ALIGNED_VALUE) {
        values = Math.max(values, row.value().length());
      }
    }
    if (!rows.isEmpty()) {
      out.println();
    }
    for (Row row : rows) {
      String line = "  " + padded(row.name(), names) + padded(row.value(), values) + row.meaning();
      out.println(line.stripTrailing());
    }
  }

  private static String padded(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()) + 2);
  }

  /** Keeps a model's text on its line, and from steering the terminal. */
  static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
