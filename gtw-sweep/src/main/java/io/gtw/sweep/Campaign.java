package io.gtw.sweep;

import io.gtw.InputException;
import io.gtw.sweep.internal.model.ModelType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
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

/** One go at a sweep, as the thread that started it sees it. */
final class Campaign {
  private final ModelType type;
  private final Design design;
  private final Plan plan;
  private final Consumer<SweepProgress> progress;
  private final Consumer<String> warnings;
  private final NavigableMap<Integer, Replication> ended = new TreeMap<>();
  private final BitSet failedPoints = new BitSet();
  private final Set<String> warned = new HashSet<>();
  private int resumed;
  private int failed;

  Campaign(
      ModelType type,
      Design design,
      Plan plan,
      Consumer<SweepProgress> progress,
      Consumer<String> warnings) {
    this.type = type;
    this.design = design;
    this.plan = plan;
    this.progress = progress;
    this.warnings = warnings;
  }

  Table run(Cluster cluster, @Nullable Path csv) {
    refuseInputThatNoPointTakes();
    if (csv == null) {
      return runTheRest(cluster, (replication, run) -> {});
    }
    CsvFile file = new CsvFile(csv, plan.files());
    if (file.isStream()) {
      return written(runTheRest(cluster, (replication, run) -> {}), file);
    }
    Map<String, String> identity = Identity.of(design, plan, file::isOwn);
    try (Journal journal = Journal.open(file.journal(), design, identity)) {
      ended.putAll(journal.read(this::warn));
      resumed = ended.size();
      Table table = written(runTheRest(cluster, journal::add), file);
      if (table.isComplete() && failed == 0) {
        journal.discard();
      }
      return table;
    }
  }

  /** A missing file, say, is then one clear error and not a table of failures. */
  private void refuseInputThatNoPointTakes() {
    InputException first = null;
    for (int point = 0; point < design.points(); point++) {
      try {
        plan.build(point);
        return;
      } catch (InputException e) {
        first = first == null ? e : first;
      } catch (RuntimeException | Error e) {
        // Not a matter of input: the point's runs will fail with it.
        return;
      }
    }
    if (first != null) {
      throw first;
    }
  }

  private Table runTheRest(Cluster cluster, ObjIntConsumer<Replication> successes) {
    List<Integer> rest =
        IntStream.range(0, design.runs()).boxed().filter(run -> !ended.containsKey(run)).toList();
    report();
    try {
      if (!rest.isEmpty()) {
        cluster.run(
            plan, rest, (replication, run) -> note(run, replication, successes), this::warn);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    List<Point> points = new ArrayList<>();
    int each = design.replications();
    for (int point = 0; point < design.points(); point++) {
      List<Replication> runs = List.copyOf(ended.subMap(point * each, (point + 1) * each).values());
      points.add(new Point(design.grid().values(point), runs));
    }
    return new Table(type.name(), design.seed(), each, points);
  }

  private void note(int run, Replication replication, ObjIntConsumer<Replication> successes) {
    ended.put(run, replication);
    int point = design.pointOf(run);
    if (replication.failed()) {
      failed++;
      if (!failedPoints.get(point)) {
        failedPoints.set(point);
        String label = new Point(design.grid().values(point), List.of()).label();
        String which = "%s replication %s".formatted(label, replication.number()).strip();
        warn(which + " failed: " + replication.failure());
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
