package io.gtw.bench.queues;

import io.gtw.InputException;
import io.gtw.bench.chart.Findings;
import io.gtw.bench.chart.OutOption;
import io.gtw.bench.measure.Effort;
import io.gtw.bench.measure.EffortOptions;
import io.gtw.bench.measure.Jmh;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gtw bench queues}. */
@Command(
    name = "queues",
    sortOptions = false,
    description = "time the event queue against other structures, and write CSV and plots")
@SuppressWarnings("NullAway.Init")
public final class QueuesCommand implements Callable<Integer> {
  private static final Effort FULL = new Effort(2, 3, 150);
  private static final Effort QUICK = new Effort(1, 3, 50);
  private static final List<Integer> QUICK_SIZES = List.of(100, 1000, 10_000, 100_000, 1_000_000);
  private static final int LARGEST_USUAL = 10_000_000;
  private static final int LARGEST = 100_000_000;

  /** Beyond this a run takes seconds, and misses of the cache count for more than the JIT. */
  private static final int LARGEST_REPEATED = 1_000_000;

  private record Case(Structure structure, Delays delays, int size) {}

  @Mixin OutOption out = new OutOption("queue-study");

  @Option(
      names = "--sizes",
      split = ",",
      paramLabel = "N",
      description = "pending events (powers of ten from 100 to ten million; quick: to a million)")
  @Nullable List<Integer> sizes;

  @Option(
      names = "--delays",
      split = ",",
      paramLabel = "KIND",
      description = "run only these of ${COMPLETION-CANDIDATES}")
  Set<Delays> kinds = EnumSet.allOf(Delays.class);

  @Mixin EffortOptions options;

  @Override
  public Integer call() throws IOException {
    Effort effort = options.effort(FULL, QUICK);
    SortedSet<Integer> counts = counts();
    Findings findings =
        out.open(
            "Pending-event structures",
            effort.describe(),
            "A run turns the whole queue over at least once. Above a million events, a point has one JVM and at most two runs.");
    List<HoldTimes> all = new ArrayList<>();
    for (Delays delays : EnumSet.copyOf(kinds)) {
      findings.measure(
          HoldTimes.words(delays) + " delays",
          () -> {
            List<HoldTimes> part =
                counts.stream().map(size -> measure(delays, size, effort)).toList();
            all.addAll(part);
            return HoldTimes.section(part);
          });
    }
    if (!all.isEmpty()) {
      findings.add(HoldTimes.verdict(all));
    }
    return findings.finish();
  }

  private SortedSet<Integer> counts() {
    SortedSet<Integer> counts = new TreeSet<>(Objects.requireNonNullElse(sizes, QUICK_SIZES));
    if (sizes == null && !options.isQuick()) {
      counts.add(LARGEST_USUAL);
    }
    if (counts.isEmpty() || kinds.isEmpty()) {
      throw new InputException("--sizes and --delays each need at least one value");
    }
    counts.forEach(count -> EffortOptions.within("--sizes", count, 1, LARGEST));
    return counts;
  }

  private static HoldTimes measure(Delays delays, int size, Effort usual) {
    Effort effort =
        size <= LARGEST_REPEATED ? usual : new Effort(1, Math.min(2, usual.runs()), usual.millis());
    List<Case> cases =
        Stream.of(Structure.values()).map(each -> new Case(each, delays, size)).toList();
    Map<Structure, List<Double>> nanos = new EnumMap<>(Structure.class);
    Jmh.run(HoldBenchmark.class, cases, effort)
        .forEach((each, iterations) -> nanos.put(each.structure(), Jmh.nanos(iterations)));
    return new HoldTimes(delays, size, nanos);
  }
}
