package io.gtw.bench.suite;

import io.gtw.cli.CommandSeams;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One way to run a model. An empty word, or no workers, leaves that choice to the engine.
 *
 * @param partition a value of {@code --partition}
 */
record Setting(String mode, int workers, String partition) {
  static final Setting SEQUENTIAL = new Setting("sequential", 1, "");
  static final Setting NO_OPTIONS = new Setting("", 0, "");

  /** Those of a scaling curve, and if asked for every other parallel mode and placement. */
  static List<Setting> all(List<Integer> workerCounts, boolean everyChoice) {
    List<Setting> all = new ArrayList<>(List.of(SEQUENTIAL));
    workerCounts.forEach(count -> all.add(new Setting("optimistic", count, "")));
    all.add(NO_OPTIONS);
    if (everyChoice) {
      workerCounts.stream().filter(count -> count > 1).forEach(count -> all.addAll(fixed(count)));
    }
    return all.stream().distinct().toList();
  }

  private static List<Setting> fixed(int workers) {
    List<String> partitions = new ArrayList<>(List.of(""));
    partitions.addAll(CommandSeams.partitions());
    return Stream.of("optimistic", "conservative", "mixed")
        .flatMap(mode -> partitions.stream().map(each -> new Setting(mode, workers, each)))
        .toList();
  }

  /** Whether it is plotted, and not there only as a rival to the engine's own choice. */
  boolean isPlotted() {
    return partition.isEmpty() && !mode.equals("conservative") && !mode.equals("mixed");
  }

  List<String> options() {
    List<String> options = new ArrayList<>();
    if (!mode.isEmpty()) {
      options.addAll(List.of("--mode", mode, "--workers", Integer.toString(workers)));
    }
    if (!partition.isEmpty()) {
      options.addAll(List.of("--partition", partition));
    }
    return options;
  }

  String series() {
    return mode.isEmpty() ? "no options" : mode;
  }

  @Override
  public String toString() {
    return equals(SEQUENTIAL) || equals(NO_OPTIONS)
        ? series()
        : mode + " on " + workers + (partition.isEmpty() ? "" : ", " + partition);
  }
}
