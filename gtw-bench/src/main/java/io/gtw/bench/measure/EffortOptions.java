package io.gtw.bench.measure;

import io.gtw.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how long to measure. */
public final class EffortOptions {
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

  /** Takes the benchmark's defaults without and with {@code --quick}. */
  public Effort effort(Effort full, Effort brief) {
    Effort usual = quick ? brief : full;
    return new Effort(
        choose("--forks", forks, usual.forks()),
        choose("--runs", runs, usual.runs()),
        choose("--millis", millis, usual.millis()));
  }

  /** The count that an option gave, once checked, or else the usual one. */
  public static int choose(String option, @Nullable Integer given, int usual) {
    return given == null ? usual : within(option, given, 1, 100_000);
  }

  /** Gives an option's value, or refuses it. */
  public static int within(String option, int value, int least, int most) {
    if (value < least || value > most) {
      throw new InputException(
          "%s must be from %s to %s, not %s".formatted(option, least, most, value));
    }
    return value;
  }
}
