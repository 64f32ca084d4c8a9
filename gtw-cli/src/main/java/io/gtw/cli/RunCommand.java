package io.gtw.cli;

import io.gtw.Model;
import io.gtw.Run;
import io.gtw.Simulation;
import io.gtw.cli.internal.display.JsonSummary;
import io.gtw.cli.internal.display.Summary;
import io.gtw.report.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gtw run}. */
@Command(
    name = "run",
    customSynopsis = "gtw run MODEL [options]",
    description = "Run a model once and print its results.",
    footer = {
      "Examples:",
      "  gtw run phold --lps 1024 --end 5000 --workers 2",
      "  gtw run circuit --netlist adder.bench --cycles 1000 --output sums.txt",
      "  gtw run Airport.java --seed 7 --json",
      "  gtw run harbour --classpath models.jar --time-limit 5m"
    })
final class RunCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private ModelChoice choice = new ModelChoice();
  @Mixin private SimulationOptions options = new SimulationOptions();
  @Mixin private ReportOption reportOption = new ReportOption();

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "write the model's committed output here, in event order")
  private @Nullable Path output;

  @Option(names = "--json", description = "print one JSON object in place of the summary")
  private boolean json;

  RunCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Model model = choice.type().with(choice.words());
    Simulation simulation = options.applyTo(choice.type().build(model));
    TakenFiles taken = new TakenFiles(choice.files(model));
    options.claim(taken);
    if (output != null) {
      simulation.output(taken.claim("--output", output));
    }
    Optional<Report> report = reportOption.claim(taken);
    if (report.isPresent()) {
      simulation.diagnose();
    }
    Run run = terminal.follow(simulation, options.timeLimit(), Simulation::run);
    if (json) {
      JsonSummary.print(terminal.out(), choice.type().name(), run);
    } else {
      Summary.print(terminal.out(), choice.type().name(), run, terminal.ctrlC().pressed());
    }
    if (report.isPresent()) {
      report.get().write(choice.type().name(), run);
    }
    return ExitCode.DONE;
  }
}
