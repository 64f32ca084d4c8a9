package io.gtw.bench.measure;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.AuxCounters;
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
  /** One method of a benchmark class, with a value for each parameter. */
  public record Case(Class<?> benchmark, String method, Map<String, Object> parameters) {
    public Object parameter(String name) {
      return Objects.requireNonNull(parameters.get(name), name);
    }
  }

  /** Counts a benchmark's operations, where a call does many. JMH clears it for each iteration. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  public static class Done {
    public long operations;
  }

  private Jmh() {}

  /** Gives the measured iterations of each case. */
  public static Map<Case, List<IterationResult>> run(List<Case> cases, Effort effort) {
    Map<Case, List<IterationResult>> results = new LinkedHashMap<>();
    for (int fork = 0; fork < effort.forks(); fork++) {
      for (Case each : cases) {
        results.computeIfAbsent(each, absent -> new ArrayList<>()).addAll(fork(each, effort));
      }
    }
    return results;
  }

  /** The score of one of an iteration's auxiliary counters. */
  public static double counter(IterationResult iteration, String name) {
    return Objects.requireNonNull(iteration.getSecondaryResults().get(name), name).getScore();
  }

  private static Collection<IterationResult> fork(Case which, Effort effort) {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(which.benchmark().getName() + "." + which.method()) + "$")
            .forks(1)
            .warmupIterations(Effort.WARM_UP_RUNS)
            .warmupTime(TimeValue.milliseconds(effort.millis()))
            .measurementIterations(effort.runs())
            .measurementTime(TimeValue.milliseconds(effort.millis()))
            .shouldFailOnError(true);
    which.parameters().forEach((name, value) -> options.param(name, value.toString()));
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
      throw new MeasurementException(e.getMessage() + "\n" + log.toString(UTF_8), e);
    }
  }
}
