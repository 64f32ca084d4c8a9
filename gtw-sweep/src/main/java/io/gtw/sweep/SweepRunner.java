package io.gtw.sweep;

import io.gtw.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a sweep once: checks its files, resumes from the journal, hands the remaining runs to a
 * cluster, and writes the table. It belongs to the thread that started the sweep.
 */
final class SweepRunner {
  private final String model;
  private final Design design;
  private final Consumer<SweepProgress> progress;
  private final Consumer<String> warnings;
  private final NavigableMap<Integer, Replication> ended = new TreeMap<>();
  private final Set<Integer> failedPoints = new HashSet<>();
  private final Set<String> warned = new HashSet<>();
  private final MissingSums sums = new MissingSums();
  private Plan plan;
  private int resumed;
  private int failed;

  SweepRunner(
      String model, Plan plan, Consumer<SweepProgress> progress, Consumer<String> warnings) {
    this.model = model;
    this.design = plan.design;
    this.plan = plan;
    this.progress = progress;
    this.warnings = warnings;
  }

  Table run(Cluster cluster, @Nullable Path csv) {
    OutputFiles outputs = checkPoints();
    outputs.warnOfOthers(this::warn);
    plan = plan.without(outputs);
    if (csv == null) {
      return runTheRest(cluster, (replication, run) -> {});
    }
    CsvFile file = new CsvFile(csv, plan.files());
    if (outputs.has(csv) || outputs.has(file.journal())) {
      throw new InputException(csv + " is an output of a run; choose another for the CSV");
    }
    if (file.isStream()) {
      return written(runTheRest(cluster, (replication, run) -> {}), file);
    }
    Map<String, String> identity =
        SweepFingerprint.of(
            plan, path -> file.isOwn(path) || outputs.has(path) || outputs.hasLeft(path));
    try (Journal journal = new Journal(file.journal(), design, identity)) {
      ended.putAll(journal.read(this::warn));
      resumed = ended.size();
      if (ended.values().stream().anyMatch(run -> RunResults.of(run.results()).sums == null)) {
        warn(
            file.journal()
                + " has runs of an earlier version of GTW, which are kept as they are; the upgrade"
                + " notes say which results have changed since");
      }
      Table table = written(runTheRest(cluster, journal::add), file);
      if (table.isComplete() && failed == 0) {
        journal.discard();
      }
      return table;
    }
  }

  /**
   * Builds points before any runs. A missing file, say, is then one clear error and not a table of
   * failures, and so is a file that two runs would write.
   */
  private OutputFiles checkPoints() {
    OutputFiles outputs = new OutputFiles(design, plan.reach());
    boolean everyPoint = outputs.mayBeAny();
    List<InputException> refusals = new ArrayList<>();
    for (int point = 0; point < design.points(); point++) {
      int first = point * design.replications();
      int refused = refusals.size();
      for (int run = first; run < first + design.replications(); run++) {
        if (!outputs.claim(run, filesWrittenBy(run, refusals))) {
          break;
        }
        everyPoint = true;
      }
      if (!everyPoint && refusals.size() == refused) {
        break;
      }
    }
    if (refusals.size() == design.points()) {
      throw refusals.get(0);
    }
    return outputs;
  }

  private List<Path> filesWrittenBy(int run, List<InputException> refusals) {
    try {
      return plan.filesWrittenBy(run);
    } catch (InputException e) {
      refusals.add(e);
    } catch (RuntimeException | Error e) {
      // This is no fault of the input, and will be reported when the run fails with it.
    }
    return List.of();
  }

  private Table runTheRest(Cluster cluster, ObjIntConsumer<Replication> successes) {
    List<Integer> rest =
        IntStream.range(0, design.runs()).boxed().filter(run -> !ended.containsKey(run)).toList();
    ended.values().forEach(sums::learnFrom);
    report();
    try {
      if (!rest.isEmpty()) {
        cluster.run(
            plan, rest, (replication, run) -> note(run, replication, successes), this::warn);
      }
      List<Integer> repeats = sums.runsToRepeat(ended);
      if (!repeats.isEmpty()) {
        cluster.run(plan, repeats, (replication, run) -> sums.learnFrom(replication), this::warn);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      if (ended.size() == design.runs()) {
        // The table is incomplete until these runs have shown which results are sums.
        sums.runsToRepeat(ended).forEach(ended::remove);
      }
    }
    List<Point> points = new ArrayList<>();
    int each = design.replications();
    for (int point = 0; point < design.points(); point++) {
      List<Replication> runs =
          ended.subMap(point * each, (point + 1) * each).values().stream()
              .map(sums::filled)
              .toList();
      points.add(new Point(design.grid().values(point), runs));
    }
    return new Table(model, design.seed(), each, points);
  }

  private void note(int run, Replication replication, ObjIntConsumer<Replication> successes) {
    ended.put(run, replication);
    sums.learnFrom(replication);
    if (replication.failed()) {
      failed++;
      if (failedPoints.add(design.pointOf(run))) {
        warn(design.nameOf(run) + " failed: " + replication.failure());
      }
    } else {
      successes.accept(replication, run);
    }
    report();
  }

  private void report() {
    progress.accept(new SweepProgress(ended.size(), resumed, failed, design.runs()));
  }

  private synchronized void warn(String warning) {
    if (warned.add(warning)) {
      warnings.accept(warning);
    }
  }

  private static Table written(Table table, CsvFile file) {
    if (table.isComplete()) {
      file.write(table);
    }
    return table;
  }
}
