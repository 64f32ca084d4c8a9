package io.gtw.bench.suite;

import io.gtw.InputException;
import io.gtw.bench.chart.Estimates;
import io.gtw.bench.measure.MeasurementException;
import io.gtw.bench.measure.Workload;
import io.gtw.sweep.Estimate;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Runs one model under several settings in turn, and holds each to the sequential digest. */
final class ModelRuns {
  /** A run is cut short once it has taken this many times as long as a sequential one. */
  private static final int PATIENCE = 2;

  /** After a round, a rival with less than this share of the best rate is run no more. */
  private static final double HOPELESS = 0.6;

  /** With the end time that was run. */
  final Workload workload;

  /** Wrong answers and failed runs. */
  final List<String> faults = new ArrayList<>();

  final List<String> notes = new ArrayList<>();

  /** How many runs were seen to agree with a sequential one. */
  int matches;

  private final RunSummary.Source source;
  private final Map<Setting, List<RunSummary>> samples = new LinkedHashMap<>();
  private final String timeLimit;

  /**
   * Unless the workload has an end time, gives it the one that a sequential run of a span reaches.
   */
  ModelRuns(RunSummary.Source source, Workload asked, int millis) throws IOException {
    this.source = source;
    boolean timed = !asked.has("--end");
    Workload whole = timed ? asked.until("inf") : asked;
    Workload trial = timed ? whole.with("--time-limit", millis + "ms") : whole;
    RunSummary pilot = source.run(trial.with(Setting.SEQUENTIAL.options()));
    if (pilot.committedEvents() == 0 || (pilot.wasCutShort() && pilot.simulatedTime() == 0)) {
      throw new MeasurementException("it got nowhere; raise --millis, or its --end");
    }
    BigDecimal reached = BigDecimal.valueOf(pilot.simulatedTime()).round(new MathContext(3));
    workload = pilot.wasCutShort() ? asked.until(reached.toPlainString()) : whole;
    timeLimit = Math.round(PATIENCE * Math.max(millis, 1000 * pilot.runSeconds())) + "ms";
  }

  /**
   * The first round begins with the first setting, which is sequential; the others are shuffled.
   */
  void run(List<Setting> settings, int rounds) throws IOException {
    List<Setting> order = new ArrayList<>(settings);
    Random random = new Random(1);
    for (int round = 0; round < rounds; round++) {
      for (Setting setting : List.copyOf(order)) {
        if (!runOnce(setting)) {
          order.remove(setting);
        }
      }
      double best = order.stream().mapToDouble(this::meanRate).max().orElseThrow();
      order.removeIf(setting -> !setting.isPlotted() && meanRate(setting) < HOPELESS * best);
      Collections.shuffle(order, random);
    }
  }

  /** Says whether the setting works. */
  private boolean runOnce(Setting setting) throws IOException {
    if (setting.equals(Setting.SEQUENTIAL)) {
      record(setting, source.run(workload.with(setting.options())));
      return true;
    }
    try {
      Workload limited = workload.with(setting.options()).with("--time-limit", timeLimit);
      if (setting.lacksProfile()) {
        source.run(limited);
      }
      record(setting, source.run(limited));
      return true;
    } catch (InputException e) {
      (setting.isPlotted() ? faults : notes).add(setting + " was refused: " + e.getMessage());
    } catch (MeasurementException e) {
      faults.add(setting + " failed: " + e.getMessage());
    }
    return false;
  }

  private void record(Setting setting, RunSummary sample) throws IOException {
    boolean isReference = samples.isEmpty();
    boolean cutBefore = of(setting).stream().anyMatch(RunSummary::wasCutShort);
    samples.computeIfAbsent(setting, absent -> new ArrayList<>()).add(sample);
    if (!sample.wasCutShort() && !isReference) {
      compare(setting, sample, of(Setting.SEQUENTIAL).get(0));
    } else if (sample.wasCutShort() && !cutBefore) {
      compareAtCut(setting, sample);
    }
  }

  /** A cut may fall among the events of one time, where no end time can. */
  private void compareAtCut(Setting setting, RunSummary sample) throws IOException {
    double time = sample.simulatedTime();
    RunSummary before = sequentialUntil(time);
    long events = sample.committedEvents();
    if (events <= before.committedEvents()) {
      compare(setting, sample, before);
      return;
    }
    RunSummary after = sequentialUntil(Math.nextUp(time));
    if (events >= after.committedEvents()) {
      compare(setting, sample, after);
    } else {
      notes.add(setting + " was cut short among simultaneous events, so that digest is unchecked");
    }
  }

  private RunSummary sequentialUntil(double time) throws IOException {
    return source.run(workload.until(Double.toString(time)).with(Setting.SEQUENTIAL.options()));
  }

  private void compare(Setting setting, RunSummary sample, RunSummary expected) {
    if (sample.digest().equals(expected.digest())
        && sample.committedEvents() == expected.committedEvents()) {
      matches++;
    } else {
      faults.add(
          "%s gave the digest %s after %s events, but sequential mode %s after %s"
              .formatted(
                  setting,
                  sample.digest(),
                  sample.committedEvents(),
                  expected.digest(),
                  expected.committedEvents()));
    }
  }

  /** Those that have a sample. */
  List<Setting> settings() {
    return List.copyOf(samples.keySet());
  }

  /** In the order of the rounds. */
  List<RunSummary> of(Setting setting) {
    return samples.getOrDefault(setting, List.of());
  }

  List<Double> rates(Setting setting) {
    return of(setting).stream().map(RunSummary::rate).toList();
  }

  double meanRate(Setting setting) {
    return Estimates.of(rates(setting)).mean();
  }

  /** One rate over another, from the rounds in which both ran. */
  Estimate ratio(Setting above, Setting below) {
    int rounds = Math.min(of(above).size(), of(below).size());
    return Estimates.ofRatio(rates(above).subList(0, rounds), rates(below).subList(0, rounds));
  }
}
