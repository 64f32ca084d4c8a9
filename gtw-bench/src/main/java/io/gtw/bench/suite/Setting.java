package io.gtw.bench.suite;

import io.gtw.cli.internal.options.RunArguments;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One way to run a model. An empty word, or no workers, leaves that choice to the engine.
 *
 * @param partition a value of {@code --partition}
 * @param profile the file that keeps the profile, if that is the partition
 */
record Setting(String mode, int workers, String partition, @Nullable Path profile) {
  static final Setting SEQUENTIAL = new Setting("sequential", 1, "");
  static final Setting NO_OPTIONS = new Setting("", 0, "");

  Setting(String mode, int workers, String partition) {
    this(mode, workers, partition, null);
  }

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
    partitions.addAll(RunArguments.partitions());
    return Stream.of("optimistic", "conservative", "mixed")
        .flatMap(mode -> partitions.stream().map(each -> new Setting(mode, workers, each)))
        .toList();
  }

  /** A pilot in the timed JVM would warm the JIT before the clock starts, as no other run may. */
  Setting keepingProfileIn(Path file) {
    return partition.equals("profile") ? new Setting(mode, workers, partition, file) : this;
  }

  /** Whether a run would first have to measure the profile. */
  boolean lacksProfile() {
    return profile != null && Files.notExists(profile);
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
    if (profile != null) {
      options.addAll(List.of("--profile", profile.toString()));
    } else if (!partition.isEmpty()) {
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
