package io.gtw.bench.queues;

import io.gtw.bench.chart.Estimates;
import io.gtw.bench.chart.Plot;
import io.gtw.bench.chart.Section;
import io.gtw.sweep.Estimate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * How the structures did at one size, under one distribution.
 *
 * @param nanos each structure's times for a hold, paired by their places in the lists
 */
record Standings(Delays delays, int size, Map<Structure, List<Double>> nanos) {
  private static final double TARGET = 1.3;
  private static final String SIZE = "pending events";

  /** The fastest of the other structures. */
  Structure rival() {
    return nanos.keySet().stream()
        .filter(structure -> structure != Structure.LADDER)
        .min(Comparator.comparingDouble(structure -> Estimates.of(of(structure)).mean()))
        .orElseThrow();
  }

  Estimate ladderOverRival() {
    return Estimates.ofRatio(of(Structure.LADDER), of(rival()));
  }

  private List<Double> of(Structure structure) {
    return Objects.requireNonNull(nanos.get(structure));
  }

  /** For the sizes of one distribution. */
  static Section section(List<Standings> sizes) {
    String name = words(sizes.get(0).delays);
    String title = "Delays: " + name;
    Plot time = new Plot("time-" + name, title, SIZE, "ns a hold");
    Plot speed = new Plot("speed-" + name, title, SIZE, "speed, with the ladder's as 1");
    List<List<String>> table = new ArrayList<>();
    table.add(
        row(
            "ns a hold",
            Stream.of(Structure.values()).map(Standings::words),
            "ladder / best other"));
    for (Standings at : sizes) {
      double ladder = Estimates.of(at.of(Structure.LADDER)).mean();
      for (Structure structure : Structure.values()) {
        List<Double> samples = at.of(structure);
        time.add(words(structure), at.size, samples);
        speed.add(words(structure), at.size, samples.stream().map(ns -> ladder / ns).toList());
      }
      Stream<String> cells =
          Stream.of(Structure.values()).map(each -> Estimates.meanText(at.of(each)));
      table.add(row(at.events(), cells, Estimates.format(at.ladderOverRival())));
    }
    String method = "A hold takes the first event, reads its buffer and adds it again, later.";
    return new Section(title, method, List.of(time, speed), table, List.of());
  }

  /** Names the point where the ladder did worst. */
  static Section verdict(List<Standings> all) {
    Standings worst =
        all.stream()
            .max(Comparator.comparingDouble(each -> each.ladderOverRival().mean()))
            .orElseThrow();
    String finding =
        "With %s and %s delays, it takes %s times as long as the %s (target: %s at most)"
            .formatted(
                worst.events(),
                words(worst.delays),
                Estimates.format(worst.ladderOverRival()),
                words(worst.rival()),
                TARGET);
    return new Section("The ladder at its worst", "", List.of(), List.of(finding));
  }

  private String events() {
    return String.format(Locale.ROOT, "%,d events", size);
  }

  private static List<String> row(String first, Stream<?> cells, Object last) {
    return Stream.of(Stream.of(first), cells, Stream.of(last))
        .flatMap(part -> part.map(String::valueOf))
        .toList();
  }

  static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
