package io.gtw.models.network;

import io.gtw.Results;
import io.gtw.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A small network on the equator, on whose links a packet takes a millisecond to send. */
final class Sketch {
  /** Seconds for a degree: a 360th of the Earth's circumference at 200,000 km/s. */
  static final double DEGREE = 2 * Math.PI * 6371 / 360 / 200_000;

  static final double SENDING = 0.001;

  final Network model = new Network();
  final List<String> warnings = new ArrayList<>();
  private final Path folder;

  /** Takes nodes such as "A=3", at 3 degrees east, or "A", and edges such as "A-B". */
  Sketch(Path folder, String parts) throws IOException {
    this.folder = folder;
    var gml = new StringBuilder("graph [\n");
    for (String part : parts.split(" ")) {
      String form =
          part.contains("-")
              ? "edge [ source %s target %s ]\n"
              : part.contains("=") ? "node [ id %s lat 0 lon %s ]\n" : "node [ id %s ]\n";
      gml.append(form.formatted((Object[]) part.split("[-=]")));
    }
    model.topology = Files.writeString(folder.resolve("net.gml"), gml + "]");
    model.bandwidth = 0.008;
    model.rate = 10;
    model.linkLoads = true;
  }

  Sketch traffic(String table) throws IOException {
    model.traffic = Files.writeString(folder.resolve("traffic.csv"), table);
    return this;
  }

  Sketch flows(String rows) throws IOException {
    return traffic("source,target,rate\n" + rows);
  }

  Sketch failures(String rows) throws IOException {
    model.failures =
        Files.writeString(folder.resolve("down.csv"), "source,target,down,up\n" + rows);
    return this;
  }

  Simulation until(double end) {
    return model.build().workers(1).onWarning(warnings::add).endTime(end);
  }

  Results run(double end) {
    return until(end).run().results();
  }
}
