package io.gtw.bench.suite;

import io.gtw.InputException;
import io.gtw.Simulation;
import io.gtw.cli.internal.options.RunArguments;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A model and its options, as the words after {@code gtw run}. */
record Subject(List<String> words) {
  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*+\"|'[^']*+'|\\S)++");
  private static final List<String> SET_BY_THE_SUITE =
      List.of("--mode", "--workers", "--partition", "--time-limit", "--realtime");

  /** Splits at spaces outside quotes. */
  static Subject parse(String text) {
    Subject subject =
        new Subject(
            WORD.matcher(text)
                .results()
                .map(word -> word.group().replaceAll("([\"'])(.*?)\\1", "$2"))
                .toList());
    if (subject.words.isEmpty()) {
      throw new InputException("--model needs a model's name");
    }
    for (String option : SET_BY_THE_SUITE) {
      if (subject.has(option)) {
        throw new InputException(
            "--model '%s': leave out %s, which is the suite's to set".formatted(text, option));
      }
    }
    return subject;
  }

  String model() {
    return words.get(0);
  }

  boolean has(String option) {
    return words.stream().anyMatch(word -> word.equals(option) || word.startsWith(option + "="));
  }

  Subject with(String... more) {
    return new Subject(Stream.concat(words.stream(), Stream.of(more)).toList());
  }

  Subject with(Setting setting) {
    return with(setting.options().toArray(String[]::new));
  }

  /** Gives or replaces the end time. */
  Subject until(String end) {
    Stream.Builder<String> kept = Stream.builder();
    for (int i = 0; i < words.size(); i++) {
      boolean isValue = i > 0 && words.get(i - 1).equals("--end");
      if (!isValue && !words.get(i).matches("--end(=.*)?")) {
        kept.add(words.get(i));
      }
    }
    return new Subject(kept.build().toList()).with("--end", end);
  }

  Simulation simulation() {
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
