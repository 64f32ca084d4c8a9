package io.gtw;

import io.gtw.internal.base.Failure;
import io.gtw.internal.digest.Fingerprint;
import io.gtw.internal.kernel.Lp;
import io.gtw.internal.kernel.SavingMethod;
import io.gtw.internal.launch.Binding;
import io.gtw.internal.launch.Launch;
import io.gtw.internal.launch.Options;
import io.gtw.internal.partition.Traffic;
import io.gtw.internal.run.Executive;
import io.gtw.internal.run.Outcome;
import io.gtw.internal.state.Measurement;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Ties one run of the executive to the API: it makes the LPs, and gathers their results. */
final class RunBinding implements Binding {
  private final Options options;
  private final IntFunction<? extends LogicalProcess<?>> factory;
  private final List<Consumer<Results>> conclusions;
  private final Consumer<Progress> progress;
  private final Results results = new Results();
  private final @Nullable DiagnosticsLog log;
  private @Nullable Diagnostics diagnostics;

  RunBinding(
      Options options,
      IntFunction<? extends LogicalProcess<?>> factory,
      List<Consumer<Results>> conclusions,
      Consumer<Progress> progress) {
    this.options = options;
    this.factory = factory;
    this.conclusions = conclusions;
    this.progress = progress;
    log = options.diagnosed ? new DiagnosticsLog() : null;
  }

  Run runOf(Launch.Summary summary) {
    Mode mode = Mode.valueOf(summary.protocol().name());
    return new Run(summary.outcome(), mode, options.seed, summary.digest(), results, diagnostics);
  }

  /** Passes a model's links on to the partitioner's graph. */
  static void declare(Consumer<Links> declaration, Traffic traffic) {
    Links links =
        new Links() {
          @Override
          public void add(int from, int to, double amount) {
            traffic.add(from, to, amount);
          }

          @Override
          public void load(int lp, double load) {
            traffic.setLoad(lp, load);
          }
        };
    try {
      declaration.accept(links);
    } catch (RuntimeException e) {
      throw failureOf("declaring the links", e);
    }
  }

  @Override
  public Binding forPilot() {
    return new RunBinding(options, factory, conclusions, unseen -> {});
  }

  @Override
  public Lp<?> make(int id) {
    Lp<?> lp;
    try {
      lp = factory.apply(id);
    } catch (RuntimeException e) {
      throw failureOf("making LP " + id, e);
    }
    if (lp == null) {
      throw new Failure("the factory gave null for LP " + id);
    }
    return lp;
  }

  private static RuntimeException failureOf(String task, RuntimeException thrown) {
    return thrown instanceof InputException
        ? thrown
        : new Failure(task + " failed: " + Failure.textOf(thrown), thrown);
  }

  @Override
  public @Nullable SavingMethod savingOf(Class<?> type) {
    SavedBy choice = type.getAnnotation(SavedBy.class);
    return choice == null ? null : SavingMethod.valueOf(choice.value().name());
  }

  @Override
  public @Nullable String describeStatistic(Object object) {
    return object instanceof Statistic statistic
        ? "the " + statistic.getClass().getSimpleName() + " '" + statistic.name() + "'"
        : null;
  }

  @Override
  public List<?> fold(List<?> remains, List<Measurement> gone) {
    return FoldedStatistics.fold(remains, gone, options.warmUp);
  }

  @Override
  public void beginAt(double time, Measurement statistic) {
    ((Statistic) statistic).beginAt(time);
  }

  @Override
  public long gather(Lp<?> lp, double end, boolean callsFinish) {
    Finishing finishing = new Finishing(results, options.warmUp, end);
    Fingerprint fingerprint = new Fingerprint(finishing::gather);
    long hash =
        savingOf(lp.getClass()) == SavingMethod.NONE
            ? fingerprint.ofAnything(lp)
            : fingerprint.of(lp);
    finishing.gatherRemains(lp);
    if (callsFinish) {
      finishing.call((LogicalProcess<?>) lp);
    }
    return hash;
  }

  @Override
  public List<?> results() {
    return results.contents();
  }

  @Override
  public void restoreResults(List<?> contents) {
    results.restore(contents);
  }

  @Override
  public void endAt(double time, Executive executive, Outcome outcome) {
    diagnostics = log == null ? null : log.close(executive.shared, executive.workers, outcome);
    results.enter(options.warmUp, time);
  }

  @Override
  public void conclude() {
    for (Consumer<Results> step : conclusions) {
      try {
        step.accept(results);
      } catch (RuntimeException e) {
        throw new Failure("working out the results failed: " + Failure.textOf(e), e);
      }
    }
  }

  @Override
  public void warnOfResults(double span, boolean atEndTime) {
    results.warnings().forEach(options.warnings);
    double warmUp = options.warmUp;
    if (warmUp > 0 && !results.hasStatistics()) {
      options.warnings.accept(
          "the warm-up has changed nothing, since it applies only to statistics such as Counter and"
              + " Tally, and this run has none. Its results cover all time from 0");
    } else if (span < warmUp || (atEndTime && span == warmUp && warmUp > 0)) {
      options.warnings.accept(
          "the run ended within its warm-up, which lasts until time %s, so its statistics have ignored every event"
              .formatted(warmUp));
    }
  }

  @Override
  public void progress(double time, long committed, long rolledBack, long bytes, double seconds) {
    progress.accept(new Progress(time, options.endTime, committed, seconds));
    if (log != null) {
      log.offer(new Diagnostics.Sample(seconds, time, committed, rolledBack, bytes));
    }
  }
}
