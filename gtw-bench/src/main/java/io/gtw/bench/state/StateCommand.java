package io.gtw.bench.state;

import io.gtw.Mode;
import io.gtw.Saving;
import io.gtw.bench.chart.Estimates;
import io.gtw.bench.chart.TextTable;
import io.gtw.bench.measure.CpuLoad;
import io.gtw.bench.measure.Effort;
import io.gtw.bench.measure.EffortOptions;
import io.gtw.bench.measure.Jmh;
import io.gtw.bench.measure.Platform;
import io.gtw.loader.internal.text.KebabCase;
import io.gtw.sweep.Estimate;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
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

  record Case(Mode mode, Saving saving, int bytes) {}

  @Spec CommandSpec spec;
  @Mixin EffortOptions options;

  private Map<Case, List<IterationResult>> results = Map.of();

  @Override
  public void run() {
    Effort effort = options.effort(Effort.FULL, new Effort(2, 3, 150));
    PrintWriter out = spec.commandLine().getOut();
    Platform.describe().forEach(out::println);
    out.println(effort.describe());
    List<Case> cases = new ArrayList<>(List.of(queues(Mode.SEQUENTIAL), queues(Mode.OPTIMISTIC)));
    for (int bytes : BYTES) {
      cases.add(new Case(Mode.SEQUENTIAL, Saving.COPY, bytes));
      WAYS.forEach(way -> cases.add(new Case(Mode.OPTIMISTIC, way, bytes)));
    }
    spec.commandLine().getErr().println("gtw: measuring " + cases.size() + " cases...");
    CpuLoad load = new CpuLoad(CpuLoad.PROC);
    results = Jmh.run(SavingBenchmark.class, cases, effort);
    out.println(load.describe());

    out.printf("%nNanoseconds an event on one worker, with %s writes an event%n", Table.WRITES);
    TextTable table = TextTable.headed("state", "64 B", "4 KiB", "1 MiB");
    table.add("not saved", row(Mode.SEQUENTIAL, Saving.COPY));
    WAYS.forEach(way -> table.add(KebabCase.of(way), row(Mode.OPTIMISTIC, way)));
    out.print(table.text());
    List<Double> copied = nanos(new Case(Mode.OPTIMISTIC, Saving.COPY, LARGEST));
    List<Double> logged = nanos(new Case(Mode.OPTIMISTIC, Saving.INCREMENTAL, LARGEST));
    out.printf(
        "%nAt 1 MiB, incremental saving is %s times as fast as copying%n",
        Estimates.format(Estimates.ofRatio(copied, logged)));
    List<Double> sequential = nanos(queues(Mode.SEQUENTIAL));
    List<Double> optimistic = nanos(queues(Mode.OPTIMISTIC));
    out.printf(
        "Queues on ArrayDeque take %s ns an event sequentially and %s on one optimistic worker: %s times as fast%n",
        Estimates.format(Estimates.of(sequential)),
        Estimates.format(Estimates.of(optimistic)),
        Estimates.format(Estimates.ofRatio(sequential, optimistic)));
  }

  private Stream<Estimate> row(Mode mode, Saving way) {
    return BYTES.stream().map(bytes -> Estimates.of(nanos(new Case(mode, way, bytes))));
  }

  private List<Double> nanos(Case which) {
    return Jmh.nanos(Objects.requireNonNull(results.get(which)));
  }

  private static Case queues(Mode mode) {
    return new Case(mode, Saving.COPY, SavingBenchmark.QUEUES);
  }
}
