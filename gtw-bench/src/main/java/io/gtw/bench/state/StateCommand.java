package io.gtw.bench.state;

import io.gtw.Mode;
import io.gtw.Saving;
import io.gtw.bench.chart.Estimates;
import io.gtw.bench.measure.Effort;
import io.gtw.bench.measure.EffortOptions;
import io.gtw.bench.measure.Jmh;
import io.gtw.bench.measure.Platform;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.openjdk.jmh.results.IterationResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code gtw bench state}. */
@Command(
    name = "state",
    sortOptions = false,
    description = "time an event under each way of saving state")
@SuppressWarnings("NullAway.Init")
public final class StateCommand implements Runnable {
  private static final Set<Saving> WAYS = EnumSet.complementOf(EnumSet.of(Saving.NONE));

  private static final int LARGEST = 1 << 20;
  private static final List<Integer> BYTES = List.of(64, 4 << 10, LARGEST);
  private static final String ROW = "%-14s %20s %20s %22s%n";

  @Spec CommandSpec spec;
  @Mixin EffortOptions options;

  private Map<Jmh.Case, List<IterationResult>> results = Map.of();

  @Override
  public void run() {
    Effort effort = options.effort();
    PrintWriter out = spec.commandLine().getOut();
    Platform.describe().forEach(out::println);
    out.println(effort.describe());
    List<Jmh.Case> cases =
        new ArrayList<>(List.of(queues(Mode.SEQUENTIAL), queues(Mode.OPTIMISTIC)));
    for (int bytes : BYTES) {
      cases.add(tables(Mode.SEQUENTIAL, Saving.COPY, bytes));
      WAYS.forEach(way -> cases.add(tables(Mode.OPTIMISTIC, way, bytes)));
    }
    spec.commandLine().getErr().println("gtw: measuring " + cases.size() + " cases...");
    results = Jmh.run(cases, effort);

    out.printf("%nNanoseconds an event on one worker, with %s writes an event%n", Table.WRITES);
    out.printf(ROW, "state", "64 B", "4 KiB", "1 MiB");
    out.print(row("not saved", Mode.SEQUENTIAL, Saving.COPY));
    for (Saving way : WAYS) {
      out.print(row(way.name().toLowerCase(Locale.ROOT), Mode.OPTIMISTIC, way));
    }
    out.printf(
        "%nAt 1 MiB, incremental saving is %s times as fast as copying (target: 20 or more)%n",
        Estimates.ratioText(
            nanos(tables(Mode.OPTIMISTIC, Saving.COPY, LARGEST)),
            nanos(tables(Mode.OPTIMISTIC, Saving.INCREMENTAL, LARGEST))));
    List<Double> sequential = nanos(queues(Mode.SEQUENTIAL));
    List<Double> optimistic = nanos(queues(Mode.OPTIMISTIC));
    out.printf(
        "Queues on ArrayDeque take %s ns an event sequentially and %s on one optimistic worker: %s times as fast (target: 0.5 or more)%n",
        Estimates.meanText(sequential),
        Estimates.meanText(optimistic),
        Estimates.ratioText(sequential, optimistic));
  }

  private String row(String name, Mode mode, Saving way) {
    Stream<String> cells =
        BYTES.stream().map(bytes -> Estimates.meanText(nanos(tables(mode, way, bytes))));
    return ROW.formatted(Stream.concat(Stream.of(name), cells).toArray());
  }

  private List<Double> nanos(Jmh.Case which) {
    return Objects.requireNonNull(results.get(which)).stream()
        .map(each -> Jmh.counter(each, "events"))
        .toList();
  }

  static Jmh.Case tables(Mode mode, Saving way, int bytes) {
    return new Jmh.Case(
        SavingBenchmark.class, "tables", Map.of("mode", mode, "saving", way, "bytes", bytes));
  }

  private static Jmh.Case queues(Mode mode) {
    return new Jmh.Case(SavingBenchmark.class, "queues", Map.of("mode", mode));
  }
}
