package io.gtw.bench.queues;

import io.gtw.InputException;
import io.gtw.bench.chart.Findings;
import io.gtw.bench.measure.Effort;
import io.gtw.bench.measure.EffortOptions;
import io.gtw.bench.measure.Jmh;
import io.gtw.bench.measure.Platform;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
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
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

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

  @Spec CommandSpec spec;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "where to write (default: ${DEFAULT-VALUE})")
  Path out = Path.of("queue-study");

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
    Effort effort = options.effort(options.isQuick() ? QUICK : FULL);
    SortedSet<Integer> counts = counts();
    List<String> preamble = new ArrayList<>(Platform.describe());
    preamble.add(effort.describe());
    preamble.add(
        "A run turns the whole queue over at least once. Above a million events, a point has one JVM and at most two runs.");
    PrintWriter results = spec.commandLine().getOut();
    Findings findings = new Findings(out, "Pending-event structures", preamble, results);
    List<Standings> all = new ArrayList<>();
    for (Delays delays : EnumSet.copyOf(kinds)) {
      spec.commandLine()
          .getErr()
          .println("gtw: measuring " + Standings.words(delays) + " delays...");
      List<Standings> part = counts.stream().map(size -> measure(delays, size, effort)).toList();
      findings.add(Standings.section(part));
      all.addAll(part);
    }
    findings.add(Standings.verdict(all));
    results.println("\nThe plots are in " + findings.page());
    return 0;
  }

  private SortedSet<Integer> counts() {
    SortedSet<Integer> counts = new TreeSet<>(Objects.requireNonNullElse(sizes, QUICK_SIZES));
    if (sizes == null && !options.isQuick()) {
      counts.add(LARGEST_USUAL);
    }
    if (counts.isEmpty() || kinds.isEmpty()) {
      throw new InputException("--sizes and --delays each need at least one value");
    }
    for (int count : counts) {
      if (count < 1 || count > LARGEST) {
        throw new InputException("--sizes must be from 1 to " + LARGEST + ", not " + count);
      }
    }
    return counts;
  }

  private static Standings measure(Delays delays, int size, Effort usual) {
    Effort effort =
        size <= LARGEST_REPEATED ? usual : new Effort(1, Math.min(2, usual.runs()), usual.millis());
    List<Jmh.Case> cases =
        Stream.of(Structure.values())
            .map(each -> Map.<String, Object>of("structure", each, "delays", delays, "size", size))
            .map(parameters -> new Jmh.Case(HoldBenchmark.class, "hold", parameters))
            .toList();
    Map<Structure, List<Double>> nanos = new EnumMap<>(Structure.class);
    Jmh.run(cases, effort)
        .forEach(
            (which, iterations) ->
                nanos.put(
                    (Structure) Objects.requireNonNull(which.parameters().get("structure")),
                    iterations.stream().map(each -> Jmh.counter(each, "holds")).toList()));
    return new Standings(delays, size, nanos);
  }
}
