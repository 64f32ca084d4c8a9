package io.gtw.bench.measure;

import io.gtw.InputException;
import io.gtw.Simulation;
import io.gtw.cli.internal.options.RunArguments;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A model and its options, as the words after {@code gtw run}. */
public record Workload(List<String> words) {
  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*+\"|'[^']*+'|\\S)++");

  /** Splits at spaces outside quotes. */
  public static Workload parse(String text) {
    if (text.isBlank()) {
      throw new InputException("a model's name is missing");
    }
    return new Workload(
        WORD.matcher(text)
            .results()
            .map(word -> word.group().replaceAll("([\"'])(.*?)\\1", "$2"))
            .toList());
  }

  /**
   * Gives each a name of its own that is fit for a file. Each is built once, so that a bad option
   * or file is found before any is measured.
   *
   * @param reserved the options that the benchmark sets itself
   */
  public static Map<String, Workload> byName(List<Workload> workloads, List<String> reserved) {
    Map<String, Workload> byName = new LinkedHashMap<>();
    for (Workload each : workloads) {
      for (String option : reserved) {
        if (each.has(option)) {
          throw new InputException(each + ": leave out " + option + ", which the benchmark sets");
        }
      }
      each.simulation();
      String stem = each.model().replaceAll(".*[/\\\\]|\\.java$", "").replaceAll("[^\\w.-]", "_");
      String name = stem;
      for (int count = 2; byName.putIfAbsent(name, each) != null; count++) {
        name = stem + "-" + count;
      }
    }
    return byName;
  }

  public String model() {
    return words.get(0);
  }

  public boolean has(String option) {
    return words.stream().anyMatch(word -> word.equals(option) || word.startsWith(option + "="));
  }

  public Workload with(String... more) {
    return with(List.of(more));
  }

  public Workload with(List<String> more) {
    return new Workload(Stream.concat(words.stream(), more.stream()).toList());
  }

  /** Gives or replaces the end time. */
  public Workload until(String end) {
    List<String> kept = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      boolean isValue = i > 0 && words.get(i - 1).equals("--end");
      if (!isValue && !words.get(i).matches("--end(=.*)?")) {
        kept.add(words.get(i));
      }
    }
    return new Workload(kept).with("--end", end);
  }

  public Simulation simulation() {
    return RunArguments.simulationOf(words);
  }

  /** As it would be typed. */
  @Override
  public String toString() {
    return words.stream()
        .map(word -> word.matches("[\\w./=,:+-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }
}
