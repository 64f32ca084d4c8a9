package io.gtw.cli.internal.display;

import com.google.gson.stream.JsonWriter;
import io.gtw.Run;
import io.gtw.loader.internal.text.KebabCase;
import io.gtw.sweep.Estimate;
import io.gtw.sweep.Point;
import io.gtw.sweep.Replication;
import io.gtw.sweep.Table;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;

/** A run or a sweep as one JSON object on one line. A number that is not finite becomes null. */
public final class JsonSummary {
  private JsonSummary() {}

  /** Prints a run's statistics and results. */
  public static void print(PrintWriter out, String model, Run run) throws IOException {
    JsonWriter json = new JsonWriter(out).beginObject();
    json.name("model").value(model);
    json.name("mode").value(KebabCase.of(run.mode()));
    json.name("workers").value(run.workers());
    json.name("seed").value(run.seed());
    json.name("stopReason").value(KebabCase.of(run.stopReason()));
    write(json.name("simulatedTime"), run.time());
    json.name("committedEvents").value(run.committedEvents());
    json.name("processedEvents").value(run.processedEvents());
    json.name("rolledBackEvents").value(run.rolledBackEvents());
    json.name("digest").value(run.digest());
    write(json.name("runSeconds"), run.seconds());
    write(json.name("eventsPerSecond"), run.eventsPerSecond());
    json.name("peakMemoryBytes").value(run.peakMemoryBytes());
    write(json.name("latenessSeconds"), run.lateness());
    json.name("pinned").value(run.pinned());
    json.name("hugePages").value(run.hugePages());
    json.name("results").beginObject();
    for (Map.Entry<String, Object> result : run.results().asMap().entrySet()) {
      write(json.name(result.getKey()), result.getValue());
    }
    json.endObject().endObject();
    out.println();
  }

  /** Prints a sweep's means. */
  public static void print(PrintWriter out, Table table) throws IOException {
    JsonWriter json = new JsonWriter(out).beginObject();
    json.name("model").value(table.model());
    json.name("seed").value(table.seed());
    json.name("replications").value(table.replications());
    json.name("complete").value(table.isComplete());
    json.name("points").beginArray();
    List<String> results = table.numericResults();
    for (Point point : table.points()) {
      write(json, point, results);
    }
    json.endArray().endObject();
    out.println();
  }

  private static void write(JsonWriter json, Point point, List<String> results) throws IOException {
    json.beginObject().name("parameters").beginObject();
    for (Map.Entry<String, String> value : point.values().entrySet()) {
      json.name(value.getKey()).value(value.getValue());
    }
    json.endObject().name("results").beginObject();
    for (String result : results) {
      Estimate estimate = point.estimate(result);
      json.name(result).beginObject().name("count").value(estimate.count());
      write(json.name("mean"), estimate.mean());
      write(json.name("halfWidth"), estimate.halfWidth());
      double rounding = point.roundingOf(result);
      if (rounding > 0) {
        write(json.name("rounding"), rounding);
      }
      json.endObject();
    }
    json.endObject().name("failures").beginArray();
    for (Replication run : point.replications()) {
      if (run.failed()) {
        json.beginObject().name("replication").value(run.number());
        json.name("seed").value(run.seed()).name("cause").value(run.failure()).endObject();
      }
    }
    json.endArray().endObject();
  }

  private static void write(JsonWriter json, Object value) throws IOException {
    if (value instanceof List<?> series) {
      json.beginArray();
      for (Object element : series) {
        write(json, element);
      }
      json.endArray();
    } else if (value instanceof Number number) {
      json.value(Double.isFinite(number.doubleValue()) ? number : null);
    } else {
      json.value(value.toString());
    }
  }
}
