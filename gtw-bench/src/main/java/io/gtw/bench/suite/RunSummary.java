package io.gtw.bench.suite;

import com.google.gson.Gson;
import io.gtw.InputException;
import io.gtw.bench.measure.MeasurementException;
import io.gtw.bench.measure.Platform;
import io.gtw.bench.measure.Workload;
import io.gtw.cli.Gtw;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;

/** What one {@code gtw run --json} printed, under the names of its keys. */
record RunSummary(
    String mode,
    int workers,
    String stopReason,
    double simulatedTime,
    long committedEvents,
    long processedEvents,
    String digest,
    double runSeconds,
    long peakMemoryBytes) {
  private static final Gson JSON = new Gson();
  private static final int BAD_USAGE = 2;

  /** A way to have a model run. */
  interface Source {
    /**
     * Runs it to its end.
     *
     * @throws InputException if the options are refused
     * @throws MeasurementException if the run fails
     */
    RunSummary run(Workload workload) throws IOException;
  }

  /** Runs the command line in a JVM of its own. */
  static RunSummary take(Workload workload) throws IOException {
    ProcessBuilder command = Platform.jvmRunning(Gtw.class).redirectErrorStream(true);
    command.command().add("run");
    command.command().addAll(workload.with("--json").words());
    Process process = command.start();
    try {
      List<String> lines = process.inputReader(StandardCharsets.UTF_8).lines().toList();
      int code = process.onExit().join().exitValue();
      // Warnings, and what a model prints, come before the summary.
      List<String> objects = lines.stream().filter(line -> line.startsWith("{\"model\"")).toList();
      if (code == 0 && !objects.isEmpty()) {
        return JSON.fromJson(objects.get(objects.size() - 1), RunSummary.class);
      }
      String said = lines.stream().limit(5).collect(Collectors.joining(" "));
      String reason = said.isBlank() ? "exit code " + code : said.replaceFirst("^gtw: ", "");
      throw code == BAD_USAGE ? new InputException(reason) : new MeasurementException(reason);
    } finally {
      process.destroyForcibly();
    }
  }

  boolean wasCutShort() {
    return stopReason.equals("interrupted");
  }

  /** Millions of committed events a second. */
  double rate() {
    return committedEvents == 0 ? 0 : committedEvents / runSeconds / 1e6;
  }

  /** The percentage of the processed events that committed. */
  double efficiency() {
    return processedEvents == 0 ? 100 : 100.0 * committedEvents / processedEvents;
  }
}
