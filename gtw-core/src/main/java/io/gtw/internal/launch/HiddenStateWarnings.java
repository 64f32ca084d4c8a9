package io.gtw.internal.launch;

import io.gtw.internal.check.HiddenStateDetector;
import io.gtw.internal.kernel.Lp;
import io.gtw.internal.kernel.SavingMethod;
import java.lang.System.Logger.Level;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Warns of state and order that the engine cannot make repeatable. */
final class HiddenStateWarnings {
  /** The run goes on for this many times as long as a look took, before the next. */
  private static final int REST_FACTOR = 200;

  private final Options options;
  private final Binding binding;
  private final boolean inspected;
  private final boolean real;
  private volatile @Nullable HiddenStateDetector detector;
  private boolean hosted;
  private boolean outsideCodeRan;
  private boolean reviewed;
  private long nextLook;

  /** A run that is neither inspected nor real is a rehearsal, which warns of nothing. */
  HiddenStateWarnings(Options options, Binding binding, boolean inspected, boolean real) {
    this.options = options;
    this.binding = binding;
    this.inspected = inspected;
    this.real = real;
  }

  /** On a worker's thread, once the LPs have started. All else is on the starting thread. */
  void begin(List<Lp<?>> lps) {
    if ((!inspected && !real) || lps.isEmpty()) {
      return;
    }
    HiddenStateDetector made = null;
    try {
      made =
          new HiddenStateDetector(
              lps, options.factory, type -> binding.savingOf(type) == SavingMethod.NONE);
      if (real) {
        made.record(binding::describeStatistic);
      }
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      // The search is a courtesy, so code that it cannot follow must not fail the run.
      System.getLogger("io.gtw").log(Level.DEBUG, "the search for hidden state failed", e);
    }
    detector = made;
  }

  void noteSteps() {
    hosted = true;
  }

  /** Called before a commit action, and before the {@code finish} of a deleted LP. */
  void noteOutsideCode() {
    outsideCodeRan = true;
  }

  /** Many times a second, while the workers run. */
  void look() {
    HiddenStateDetector current = detector;
    long start = System.nanoTime();
    if (current != null && (!reviewed || start - nextLook >= 0)) {
      report(current);
      long end = System.nanoTime();
      nextLook = end + REST_FACTOR * (end - start);
    }
  }

  /** After the last event, or a failure. It may be called twice, and without a beginning. */
  void end() {
    HiddenStateDetector current = detector;
    detector = null;
    if (current != null) {
      report(current);
      if (real) {
        current.unseenWrites().forEach(options.warnings);
      }
    }
  }

  private void report(HiddenStateDetector current) {
    if (!reviewed) {
      reviewed = true;
      current.codeWarnings().forEach(options.warnings);
      // A check tries each source of chance, and says what it saw.
      if (real) {
        current.chanceWarnings().forEach(options.warnings);
      }
    }
    if (!(current.isBlind() && outsideCodeRan)) {
      current.changes(hosted).forEach(options.warnings);
    }
  }
}
