package io.gtw.bench.measure;

import io.gtw.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how long to measure. */
public final class EffortOptions {
  private static final Effort FULL = new Effort(4, 5, 500);
  private static final Effort QUICK = new Effort(2, 3, 150);

  @Option(names = "--quick", description = "measure briefly, with wider error bars")
  boolean quick;

  @Option(names = "--forks", paramLabel = "N", description = "JVMs for each point")
  @Nullable Integer forks;

  @Option(names = "--runs", paramLabel = "N", description = "runs in each JVM")
  @Nullable Integer runs;

  @Option(names = "--millis", paramLabel = "MS", description = "length of a run")
  @Nullable Integer millis;

  public boolean isQuick() {
    return quick;
  }

  public Effort effort() {
    return effort(quick ? QUICK : FULL);
  }

  /** For a benchmark with defaults of its own. */
  public Effort effort(Effort usual) {
    return new Effort(
        choose("--forks", forks, usual.forks()),
        choose("--runs", runs, usual.runs()),
        choose("--millis", millis, usual.millis()));
  }

  /** The count that an option gave, once checked, or else the usual one. */
  public static int choose(String option, @Nullable Integer given, int usual) {
    if (given != null && (given < 1 || given > 100_000)) {
      throw new InputException(option + " must be from 1 to 100000, not " + given);
    }
    return given == null ? usual : given;
  }
}
