package io.gtw.cli;

import io.gtw.Simulation;
import io.gtw.cli.internal.display.ProgressBar;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A command's output streams, and its Ctrl-C.
 *
 * @param out takes results
 * @param err takes progress, warnings and failures
 * @param columns the width of the terminal behind {@code err}, or 0 if it is not one
 */
record Terminal(PrintWriter out, PrintWriter err, int columns, CtrlC ctrlC) {
  private static final int S_IFMT = 0xf000;
  private static final int S_IFIFO = 0x1000;

  void warn(String warning) {
    err.println("gtw: warning: " + warning);
  }

  /** Runs a simulation in some way, showing its progress and warnings, until Ctrl-C at most. */
  <T> T follow(Simulation simulation, @Nullable Duration timeLimit, Function<Simulation, T> way) {
    try (ProgressBar bar = new ProgressBar(err, columns, timeLimit)) {
      simulation.onProgress(bar).onWarning(warning -> bar.around(() -> warn(warning)));
      return ctrlC.interruptibly(() -> way.apply(simulation));
    }
  }

  /** Writing to a pipe fails when its reader, such as head, has had enough. That is no fault. */
  static boolean writesToPipe() {
    try {
      return ((int) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & S_IFMT) == S_IFIFO;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }
}
