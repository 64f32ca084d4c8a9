package io.gtw.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gtw.InputException;
import io.gtw.bench.measure.MeasurementException;
import io.gtw.bench.pools.PoolsCommand;
import io.gtw.bench.queues.QueuesCommand;
import io.gtw.bench.scaling.ScalingCommand;
import io.gtw.bench.state.StateCommand;
import io.gtw.bench.suite.SuiteCommand;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The program behind {@code gtw bench}. */
@Command(
    name = "gtw bench",
    description = "Benchmarks of the executive. Run them on an otherwise idle machine.",
    synopsisSubcommandLabel = "BENCHMARK",
    commandListHeading = "%nBenchmarks:%n",
    subcommands = {
      SuiteCommand.class,
      QueuesCommand.class,
      PoolsCommand.class,
      ScalingCommand.class,
      StateCommand.class
    })
public final class Bench {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "show this help")
  boolean help;

  private Bench() {}

  public static void main(String[] arguments) {
    System.exit(
        execute(
            new PrintWriter(System.out, true, UTF_8),
            new PrintWriter(System.err, true, UTF_8),
            arguments));
  }

  static int execute(PrintWriter out, PrintWriter err, String... arguments) {
    return new CommandLine(new Bench())
        .setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              boolean worded =
                  failure instanceof InputException || failure instanceof MeasurementException;
              err.println("gtw: " + (worded ? failure.getMessage() : failure));
              return failure instanceof InputException
                  ? CommandLine.ExitCode.USAGE
                  : CommandLine.ExitCode.SOFTWARE;
            })
        .execute(arguments);
  }
}
