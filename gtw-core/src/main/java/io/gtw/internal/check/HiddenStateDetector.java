package io.gtw.internal.check;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Looks for hidden state and hidden order in one run. It is made while the workers are paused, and
 * one thread at a time uses it.
 */
public final class HiddenStateDetector {
  private static final int MOST_CHANGES_NAMED = 10;

  private static final String REMEDY =
      " Such a change is not rolled back, and workers race for it, so the answer may be wrong."
          + " Keep what changes in a field of an LP, and tell other LPs by messages.";

  private final LpSample sample;
  private final StaticAnalysis analysis;
  private final Set<Field> blamed = new HashSet<>();
  private final Set<String> named = new HashSet<>();
  private @Nullable Baseline baseline;

  /** Takes at least one LP. */
  public HiddenStateDetector(List<?> lps, Object factory, Predicate<Class<?>> neverSaved) {
    sample = new LpSample(lps, factory, neverSaved);
    analysis = StaticAnalysis.of(sample);
  }

  /** Warns of hidden order, lost statistics, and commit actions that touch their LP. */
  public List<String> codeWarnings() {
    return analysis.warnings;
  }

  public List<String> chanceWarnings() {
    return List.copyOf(analysis.randomWarnings);
  }

  /** Whether it cannot tell a handler's changes from those of other code. */
  public boolean isBlind() {
    return analysis.blind;
  }

  /**
   * Records what no handler may change.
   *
   * @param statisticName describes an object if it is a statistic, and else gives null
   */
  public void record(Function<Object, @Nullable String> statisticName) {
    baseline = new Baseline(sample, analysis, statisticName);
    sample.holdings.clear();
  }

  /**
   * Warns of what has changed since the last call. The workers may be running.
   *
   * @param hosted whether a program may change the data between the run's steps
   */
  public List<String> changes(boolean hosted) {
    List<String> warnings = new ArrayList<>();
    for (FieldPath path : baseline == null ? List.<FieldPath>of() : baseline.changes()) {
      if ((!hosted || isWritten(path.first()) || isWritten(path.last()))
          && isNew(path.name() + path.statistic())) {
        blamed.add(path.first());
        blamed.add(path.last());
        warnings.add(describe(path));
      }
    }
    return warnings;
  }

  private boolean isWritten(@Nullable Field field) {
    return analysis.handlers.writes.containsKey(field);
  }

  private boolean isNew(String subject) {
    return named.size() < MOST_CHANGES_NAMED && named.add(subject);
  }

  private String describe(FieldPath path) {
    if (path.statistic() != null) {
      return LostStatistics.warning(path.statistic(), path.name());
    }
    StaticAnalysis.Writer writer = analysis.writers.get(path.last());
    if (writer != null) {
      return writer.name() + " changed " + path.name() + ", which is no LP's state." + REMEDY;
    }
    Routine user = analysis.handlers.users.get(path.last());
    return "%s changed during the run, though it is no LP's state, and %s uses it.%s"
        .formatted(path.name(), user == null ? "a handler" : user.name(), REMEDY);
  }

  /** After the last comparison: warns of the writes in handlers that no comparison rules out. */
  public List<String> unseenWrites() {
    List<String> warnings = new ArrayList<>();
    for (Map.Entry<Field, StaticAnalysis.Writer> entry : analysis.writers.entrySet()) {
      Field field = entry.getKey();
      boolean watched = baseline != null && baseline.watches(field);
      String name = ParsedClass.nameOf(field);
      if ((entry.getValue().mayGoUnseen() || !watched) && !blamed.contains(field) && isNew(name)) {
        warnings.add(
            entry.getValue().name() + " can change " + name + ", which is no LP's state." + REMEDY);
      }
    }
    return warnings;
  }
}
