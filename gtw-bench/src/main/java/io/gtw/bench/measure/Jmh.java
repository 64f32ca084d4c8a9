package io.gtw.bench.measure;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs JMH benchmarks in turn, a fork of each at a time, so that all meet the same noise. */
public final class Jmh {
  /** Counts a benchmark's operations, where a call does many. JMH clears it for each iteration. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  public static class Done {
    public long operations;
  }

  private Jmh() {}

  /**
   * Times a class's one benchmark in nanoseconds, and gives the measured iterations of each case.
   * The components of a case are the values of the class's parameters.
   */
  public static <C extends Record> Map<C, List<IterationResult>> run(
      Class<?> benchmark, List<C> cases, Effort effort) {
    Map<C, List<IterationResult>> results = new LinkedHashMap<>();
    cases.forEach(each -> results.put(each, new ArrayList<>()));
    for (int fork = 0; fork < effort.forks(); fork++) {
      results.forEach((each, iterations) -> iterations.addAll(fork(benchmark, each, effort)));
    }
    return results;
  }

  /** The time for each operation that {@link Done} counted, in each iteration. */
  public static List<Double> nanos(List<IterationResult> iterations) {
    return iterations.stream().map(each -> counter(each, "operations")).toList();
  }

  /** The score of one of an iteration's auxiliary counters. */
  public static double counter(IterationResult iteration, String name) {
    return Objects.requireNonNull(iteration.getSecondaryResults().get(name), name).getScore();
  }

  private static Collection<IterationResult> fork(Class<?> benchmark, Record which, Effort effort) {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(benchmark.getName() + "."))
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(1)
            .warmupIterations(Effort.WARM_UP_RUNS)
            .warmupTime(TimeValue.milliseconds(effort.millis()))
            .measurementIterations(effort.runs())
            .measurementTime(TimeValue.milliseconds(effort.millis()))
            .shouldFailOnError(true);
    JsonObject parameters = new Gson().toJsonTree(which).getAsJsonObject();
    parameters.asMap().forEach((name, value) -> options.param(name, value.getAsString()));
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    OutputFormat format =
        OutputFormatFactory.createFormatInstance(
            new PrintStream(log, true, UTF_8), VerboseMode.NORMAL);
    try {
      return new Runner(options.build(), format)
          .runSingle()
          .getAggregatedResult()
          .getIterationResults();
    } catch (RunnerException e) {
      throw new MeasurementException(e.getMessage() + "\n" + log.toString(UTF_8));
    }
  }
}
