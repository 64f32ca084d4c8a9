package io.gtw.bench.measure;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** Linux's {@code perf stat}, counting in a process that is already running. */
public final class PerfStat implements AutoCloseable {
  private final Process perf;

  /** Returns once the counters run, or perf has given up. */
  public PerfStat(long pid, String event) throws IOException {
    // perf counts while its command lives, and cat's echo shows that the command has begun.
    ProcessBuilder command =
        new ProcessBuilder("perf", "stat", "-x,", "-e", event, "-p", "" + pid, "--", "cat");
    command.environment().put("LC_ALL", "C");
    perf = command.start();
    perf.getOutputStream().write('\n');
    perf.getOutputStream().flush();
    perf.getInputStream().read();
  }

  /** It cannot without perf, or without the right to use it. */
  public static boolean canCount(String event) {
    try (PerfStat probe = new PerfStat(ProcessHandle.current().pid(), event)) {
      return probe.stop().containsKey(event);
    } catch (IOException e) {
      return false;
    }
  }

  /** Gives the count of each event that was counted. */
  public Map<String, Double> stop() throws IOException {
    perf.getOutputStream().close();
    return parse(new String(perf.getErrorStream().readAllBytes(), UTF_8));
  }

  /** A line is count, unit, event and more. A CPU with two kinds of core gives a line for each. */
  static Map<String, Double> parse(String report) {
    Map<String, Double> counts = new HashMap<>();
    for (String line : report.lines().toList()) {
      String[] fields = line.split(",", -1);
      if (fields.length > 2 && fields[0].matches("\\d+(\\.\\d+)?")) {
        String event = fields[2].replaceFirst("^\\w+/", "").replaceFirst("[:/].*", "");
        counts.merge(event, Double.parseDouble(fields[0]), Double::sum);
      }
    }
    return counts;
  }

  @Override
  public void close() {
    perf.destroy();
  }
}
