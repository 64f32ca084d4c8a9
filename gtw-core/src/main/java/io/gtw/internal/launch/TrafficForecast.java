package io.gtw.internal.launch;

import io.gtw.internal.base.Lookahead;
import io.gtw.internal.partition.Traffic;
import io.gtw.internal.platform.WholeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** Gathers a simulation's traffic for placement: from the model, a pilot run or a file. */
final class TrafficForecast {
  private TrafficForecast() {}

  static Traffic declared(Options options) {
    var traffic = new Traffic(options.lpCount);
    if (options.links != null) {
      options.links.accept(traffic);
    }
    // A lookahead says that a pair talks, but not how much: it counts as the lightest link does.
    double lightest =
        IntStream.range(0, traffic.links()).mapToDouble(traffic::amount).min().orElse(1);
    for (Lookahead.Link pair : options.pairs.values()) {
      if (Double.isFinite(pair.amount())) {
        traffic.add(pair.from(), pair.to(), lightest);
      }
    }
    return traffic;
  }

  static Traffic kept(Options options, Binding binding, Path path) {
    if (Files.exists(path)) {
      return ProfileFile.read(path, options.lpCount);
    }
    try (var file = new WholeFile(path)) {
      Traffic traffic = PilotRun.measure(options, binding);
      // A pilot that was cut short must not pass for a whole one in later runs.
      if (!Thread.currentThread().isInterrupted()) {
        ProfileFile.write(traffic, file.stream());
        file.commit();
      }
      return traffic;
    } catch (IOException e) {
      throw new BadInput("cannot write " + path + ": " + WholeFile.reasonFor(e), e);
    }
  }
}
