package io.gtw.cli.internal.display;

import com.google.gson.stream.JsonWriter;
import io.gtw.Run;
import io.gtw.sweep.internal.text.Names;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;

/** A run as one JSON object on one line. */
public final class JsonSummary {
  private JsonSummary() {}

  /** Prints the object. A number that is not finite becomes null, as JSON has no other. */
  public static void print(PrintWriter out, String model, Run run) throws IOException {
    JsonWriter json = new JsonWriter(out).beginObject();
    json.name("model").value(model);
    json.name("mode").value(Names.of(run.mode()));
    json.name("workers").value(run.workers());
    json.name("seed").value(run.seed());
    json.name("stopReason").value(Names.of(run.stopReason()));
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

  static void write(JsonWriter json, Object value) throws IOException {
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
