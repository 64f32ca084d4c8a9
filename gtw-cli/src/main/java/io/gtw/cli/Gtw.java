package io.gtw.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gtw.cli.internal.options.ModelOptions;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The {@code gtw} program. */
@Command(
    name = "gtw",
    customSynopsis = {"gtw COMMAND MODEL [options]", "       gtw bench BENCHMARK [options]"},
    description = "Parallel discrete-event simulation with Time Warp.",
    commandListHeading = "%nCommands:%n",
    footer = {
      "Examples:",
      "  gtw run phold",
      "  gtw run circuit --netlist adder.bench --cycles 1000",
      "  gtw run Airport.java --end 10000 --json",
      "  gtw sweep pcs --vary channels=8,10,12 --csv pcs.csv",
      "  gtw bench --help"
    })
public final class Gtw {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "show this help")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "show the version")
  boolean version;

  private Gtw() {}

  /**
   * Runs one command and exits. The launcher sets {@code gtw.columns} when stderr is a terminal.
   */
  public static void main(String[] arguments) {
    PrintWriter err = writer(FileDescriptor.err);
    int columns = Integer.getInteger("gtw.columns", 0);
    Terminal terminal = new Terminal(writer(FileDescriptor.out), err, columns, new CtrlC());
    // Whatever a model or a library prints must not mix with the results.
    System.setOut(System.err);
    Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> Failures.report(failure, err));
    terminal.ctrlC().listen(terminal);
    int code = execute(terminal, arguments);
    System.exit(terminal.ctrlC().pressed() ? ExitCode.INTERRUPTED : code);
  }

  static int execute(Terminal terminal, String... arguments) {
    try {
      int code = dispatch(commands(terminal), terminal, arguments);
      if (terminal.out().checkError() && !Terminal.writesToPipe()) {
        terminal.err().println("gtw: standard output could not be written");
        return ExitCode.FAILED;
      }
      return code;
    } catch (ExecutionException e) {
      return Failures.report(Objects.requireNonNullElse(e.getCause(), e), terminal.err());
    } catch (RuntimeException | Error e) {
      return Failures.report(e, terminal.err());
    }
  }

  static CommandLine commands(Terminal terminal) {
    CommandLine gtw =
        new CommandLine(new Gtw())
            .addSubcommand(new RunCommand(terminal))
            .addSubcommand(new ResumeCommand(terminal))
            .addSubcommand(new CheckCommand(terminal))
            .addSubcommand(new SweepCommand(terminal))
            .setOut(terminal.out())
            .setErr(terminal.err())
            .setExpandAtFiles(false);
    String version = Gtw.class.getPackage().getImplementationVersion();
    gtw.getCommandSpec().version("gtw " + Objects.requireNonNullElse(version, "(unpackaged)"));
    HelpText.install(gtw);
    return gtw;
  }

  private static int dispatch(CommandLine gtw, Terminal terminal, String[] arguments) {
    ParseResult parsed = ModelOptions.parse(gtw, terminal::warn, arguments);
    if (arguments.length == 0) {
      gtw.usage(terminal.err());
      return ExitCode.BAD_INPUT;
    }
    return new CommandLine.RunLast().execute(parsed);
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), true, UTF_8);
  }
}
