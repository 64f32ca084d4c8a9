package io.gtw.cli.internal.display;

import com.google.gson.stream.JsonWriter;
import io.gtw.sweep.Estimate;
import io.gtw.sweep.Point;
import io.gtw.sweep.Replication;
import io.gtw.sweep.Table;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;

/** A sweep's means as one JSON object on one line. */
public final class SweepJson {
  private SweepJson() {}

  /** Prints the object. */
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
      JsonSummary.write(json.name("mean"), estimate.mean());
      JsonSummary.write(json.name("halfWidth"), estimate.halfWidth());
      double rounding = point.roundingOf(result);
      if (rounding > 0) {
        JsonSummary.write(json.name("rounding"), rounding);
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
}
