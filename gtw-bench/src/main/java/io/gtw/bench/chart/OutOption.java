package io.gtw.bench.chart;

import io.gtw.bench.measure.CpuLoad;
import io.gtw.bench.measure.Platform;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The option that names the folder for a benchmark's findings. */
@SuppressWarnings("NullAway.Init")
public final class OutOption {
  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "where to write (default: ${DEFAULT-VALUE})")
  public Path folder;

  public OutOption(String usualFolder) {
    folder = Path.of(usualFolder);
  }

  /** The findings begin with the machine, and then these notes on the method. */
  public Findings open(String title, String... notes) {
    List<String> preamble = Stream.concat(Platform.describe().stream(), Stream.of(notes)).toList();
    return new Findings(folder, title, preamble, command.commandLine(), CpuLoad.PROC);
  }
}
