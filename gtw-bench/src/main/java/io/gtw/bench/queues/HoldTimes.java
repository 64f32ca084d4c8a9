package io.gtw.bench.queues;

import io.gtw.bench.chart.Estimates;
import io.gtw.bench.chart.Plot;
import io.gtw.bench.chart.Section;
import io.gtw.bench.chart.TextTable;
import io.gtw.sweep.Estimate;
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
record HoldTimes(Delays delays, int size, Map<Structure, List<Double>> nanos) {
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
  static Section section(List<HoldTimes> sizes) {
    String name = words(sizes.get(0).delays);
    String title = "Delays: " + name;
    Plot time = new Plot("time-" + name, title, SIZE, "ns a hold");
    Plot speed = new Plot("speed-" + name, title, SIZE, "speed, with the ladder's as 1");
    Stream<String> structures = Stream.of(Structure.values()).map(HoldTimes::words);
    TextTable table = TextTable.headed("ns a hold", structures, "ladder / best other");
    for (HoldTimes at : sizes) {
      double ladder = Estimates.of(at.of(Structure.LADDER)).mean();
      for (Structure structure : Structure.values()) {
        List<Double> samples = at.of(structure);
        time.add(words(structure), at.size, samples);
        speed.add(words(structure), at.size, samples.stream().map(ns -> ladder / ns).toList());
      }
      Stream<Estimate> cells = Stream.of(Structure.values()).map(each -> Estimates.of(at.of(each)));
      table.add(at.events(), cells, at.ladderOverRival());
    }
    String method = "A hold takes the first event, reads its buffer and adds it again, later.";
    return new Section(title, method, List.of(time, speed), table);
  }

  /** Names the point where the ladder did worst. */
  static Section verdict(List<HoldTimes> all) {
    HoldTimes worst =
        all.stream()
            .max(Comparator.comparingDouble(each -> each.ladderOverRival().mean()))
            .orElseThrow();
    String finding =
        "With %s and %s delays, it takes %s times as long as the %s"
            .formatted(
                worst.events(),
                words(worst.delays),
                Estimates.format(worst.ladderOverRival()),
                words(worst.rival()));
    return new Section("The ladder at its worst", "", List.of()).noting(List.of(finding));
  }

  private String events() {
    return String.format(Locale.ROOT, "%,d events", size);
  }

  static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
