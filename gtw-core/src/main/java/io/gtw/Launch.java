package io.gtw;

import io.gtw.internal.checkpoint.Origins;
import io.gtw.internal.checkpoint.SavedState;
import io.gtw.internal.digest.Fingerprint;
import io.gtw.internal.kernel.Client;
import io.gtw.internal.kernel.Conduct;
import io.gtw.internal.kernel.Executive;
import io.gtw.internal.kernel.Failure;
import io.gtw.internal.kernel.HeapReserve;
import io.gtw.internal.kernel.Image;
import io.gtw.internal.kernel.Inspection;
import io.gtw.internal.kernel.Lp;
import io.gtw.internal.kernel.Outcome;
import io.gtw.internal.kernel.Services;
import io.gtw.internal.kernel.Settings;
import io.gtw.internal.random.Streams;
import io.gtw.internal.state.Measurement;
import io.gtw.internal.state.ScopedThread;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of a simulation, as the thread that started it sees it. */
final class Launch implements Client {
  /** An LP, and the digest up to and including it. */
  record Ending(int lp, long digest) {}

  private final Simulation simulation;
  private final @Nullable Inspection inspection;
  private final @Nullable List<Ending> endings;
  private final Setup setup;
  private final Outputs outputs = new Outputs();
  private final Results results = new Results();

  private final Hazards hazards;
  private final @Nullable Logbook logbook;
  private final @Nullable Checkpointer checkpointer;
  private final @Nullable Checkpoint resumed;
  private Consumer<Progress> progress;
  private @Nullable IntFunction<int[]> plan;
  private long digest;

  /** The time up to which the statistics of the LPs that are left run; 0 before the end. */
  private double span;

  private @Nullable Outcome outcome;

  Launch(Simulation simulation) {
    this(simulation, null, null);
  }

  /** With a list for the endings, it is a check's run: sequential, and with no effect outside. */
  Launch(Simulation simulation, @Nullable Inspection inspection, @Nullable List<Ending> endings) {
    Prerequisites.require(
        endings == null && (simulation.checkpointing != null || simulation.resumed != null));
    this.simulation = simulation;
    progress = simulation.progress;
    this.inspection = inspection;
    this.endings = endings;
    setup = new Setup(simulation, endings != null);
    hazards = new Hazards(simulation, inspection != null, endings == null);
    logbook = setup.diagnosed ? new Logbook() : null;
    resumed = endings == null ? simulation.resumed : null;
    Checkpointing plan = endings == null ? simulation.checkpointing : null;
    checkpointer = plan == null ? null : new Checkpointer(plan, simulation, outputs, results);
  }

  /** A sequential run with no effect outside, not even on progress. */
  static Launch ofPilot(Simulation simulation) {
    Launch launch = new Launch(simulation, null, new ArrayList<>());
    launch.progress = unseen -> {};
    return launch;
  }

  Run run() {
    Executive executive = open();
    try {
      if (checkpointer != null && resumed == null) {
        advance(executive, 0);
      }
      if (setup.realtime > 0) {
        simulation.onStart.accept(new Injector(executive));
      }
      advance(executive, simulation.endTime);
      return finish(executive, simulation.endTime);
    } catch (Throwable failure) {
      salvage(failure);
      throw failure;
    } finally {
      close(executive);
    }
  }

  /** Opens a run that its caller advances. */
  Executive openForSteps() {
    hazards.noteSteps();
    return open();
  }

  /** Opens the outputs and makes the LPs. */
  Executive open() {
    if (endings == null || inspection != null) {
      simulation.notices.forEach(simulation.warnings);
      if (simulation.warmUp > 0) {
        simulation.warmUpNotices.forEach(simulation.warnings);
      }
    }
    if (resumed != null) {
      resumed.requireSettingsOf(simulation);
    }
    boolean opened = false;
    try {
      if (endings == null) {
        outputs.open(simulation.outputs, resumed, simulation.warnings);
      }
      Executive executive = explained(this::executive);
      opened = true;
      return executive;
    } finally {
      if (!opened) {
        outputs.close();
      }
    }
  }

  void advance(Executive executive, double time) {
    do {
      executive.aimAt(time);
      outcome = explained(() -> simulation.driver.apply(executive));
      outputs.flush();
      if (checkpointer != null) {
        checkpointer.afterTurn(executive, digest, outcome.ending() == Outcome.Ending.PAUSED);
      }
    } while (outcome.ending() == Outcome.Ending.PAUSED);
  }

  /** Takes the time that the run was to reach, which it has even if its events ran out before. */
  Run finish(Executive executive, double aim) {
    Outcome last = Objects.requireNonNull(outcome);
    boolean ranDry = last.ending() == Outcome.Ending.NO_EVENTS;
    span = ranDry && Double.isFinite(aim) ? Math.max(aim, last.time()) : last.time();
    Mode ran = setup.modeOf(last);
    Diagnostics diagnostics = logbook == null ? null : logbook.close(executive, last);
    return explained(
        () -> {
          SimulationException unsaved =
              checkpointer == null ? null : checkpointer.save(executive, digest);
          hazards.end();
          results.enter(simulation.warmUp, span);
          executive.finishLps();
          if (inspection == null) {
            conclude();
          }
          outputs.commit();
          if (unsaved != null) {
            throw unsaved;
          }
          Run run = new Run(last, ran, simulation.seed, digest, results, diagnostics);
          if (endings == null) {
            results.warnings().forEach(this::warn);
            warnOfWarmUp(run.stopReason() == StopReason.END_TIME || span > last.time());
          }
          return run;
        });
  }

  /** Events at the end time itself do not run. */
  private void warnOfWarmUp(boolean atEndTime) {
    double warmUp = simulation.warmUp;
    if (warmUp > 0 && !results.hasStatistics()) {
      warn(
          "the warm-up has changed nothing, since it applies only to statistics such as Counter and"
              + " Tally, and this run has none. Its results cover all time from 0");
    } else if (span < warmUp || (atEndTime && span == warmUp && warmUp > 0)) {
      warn(
          "the run ended within its warm-up, which lasts until time %s, so its statistics have ignored every event"
              .formatted(warmUp));
    }
  }

  /** Keeps the committed output of a run that has failed. */
  void salvage(Throwable failure) {
    outputs.salvage(failure, simulation.warnings);
  }

  void close(Executive executive) {
    hazards.end();
    executive.leave();
    outputs.close();
  }

  private static <T> T explained(Supplier<T> job) {
    try {
      // The run may be within a handler or a finish of another.
      return ScopedThread.unscoped(() -> Finishing.within(null, job));
    } catch (Failure failure) {
      throw new SimulationException(String.valueOf(failure.getMessage()), failure.getCause());
    } catch (OutOfMemoryError error) {
      HeapReserve.releaseFor(error);
      throw new SimulationException(String.valueOf(Failure.outOfHeap(error).getMessage()));
    }
  }

  private Executive executive() {
    HeapReserve.keep();
    Settings settings = setup.settings(inspection);
    plan = simulation.partition.plan(simulation, setup.workers);
    int[] owners = placement(settings.workersAtFirst());
    Lp<?>[] lps = setup.makeLps();
    Origins origins =
        resumed == null && checkpointer == null ? null : new Origins(lps, simulation.factory);
    Image image = resumed == null || origins == null ? null : restore(resumed, origins, lps);
    Executive executive = simulation.refit.apply(new Executive(settings, this, lps, owners));
    if (image != null) {
      executive.resumeFrom(image);
    }
    if (checkpointer != null && origins != null) {
      checkpointer.begin(executive, origins);
    }
    return executive;
  }

  /** Fills the fresh LPs with their saved state, and drops those that had been deleted. */
  private Image restore(Checkpoint checkpoint, Origins origins, @Nullable Lp<?>[] lps) {
    SavedState saved = checkpoint.load(simulation, origins);
    digest = saved.digest();
    results.restore(saved.results());
    Arrays.fill(lps, null);
    for (Image.Resident resident : saved.image().residents()) {
      if (resident.id() < lps.length) {
        lps[resident.id()] = resident.lp();
      }
    }
    return saved.image();
  }

  @Override
  public int[] placement(int count) {
    return Objects.requireNonNull(plan).apply(count);
  }

  private void conclude() {
    for (Consumer<Results> step : simulation.conclusions) {
      try {
        step.accept(results);
      } catch (RuntimeException e) {
        throw new SimulationException("working out the results failed: " + e, e);
      }
    }
  }

  @Override
  public Client.@Nullable Saving savingOf(Class<?> type) {
    SavedBy choice = type.getAnnotation(SavedBy.class);
    return choice == null ? null : Client.Saving.valueOf(choice.value().name());
  }

  @Override
  public @Nullable Conduct conductOf(int id) {
    return simulation.mode == Mode.MIXED ? simulation.mix.apply(id).conduct : null;
  }

  @Override
  public void started(List<Lp<?>> lps) {
    hazards.begin(lps);
  }

  @Override
  public void flush() {
    outputs.flush();
  }

  @Override
  public void output(String channel, String line) {
    outputs.write(channel, line);
  }

  @Override
  public void act(Runnable action) {
    if (endings == null) {
      hazards.noteCommitAction();
      action.run();
    }
  }

  @Override
  public void finish(Lp<?> lp) {
    hazards.noteFinish();
    try {
      Finishing finishing =
          new Finishing(results, simulation.warmUp, Math.max(span, Services.now(lp)));
      Fingerprint fingerprint = new Fingerprint(finishing::gather);
      digest = Fingerprint.combine(digest, Streams.position(lp));
      digest =
          Fingerprint.combine(
              digest,
              savingOf(lp.getClass()) == Client.Saving.NONE
                  ? fingerprint.ofAnything(lp)
                  : fingerprint.of(lp));
      finishing.gatherRemains(lp);
      if (endings != null) {
        endings.add(new Ending(Services.id(lp), digest));
      }
      // Under inspection, what a deleted LP's finish writes would be blamed on the running event.
      if (inspection == null) {
        finishing.call((LogicalProcess<?>) lp);
      }
    } catch (RuntimeException | AssertionError e) {
      throw Failure.of(lp, Services.now(lp), e);
    }
  }

  @Override
  public List<?> fold(List<?> remains, List<Measurement> gone) {
    return Remains.fold(remains, gone, simulation.warmUp);
  }

  @Override
  public void beginAt(double time, Measurement statistic) {
    ((Statistic) statistic).beginAt(time);
  }

  @Override
  public void progress(double time, long committed, long rolledBack, long bytes, double seconds) {
    outputs.flush();
    hazards.look();
    progress.accept(new Progress(time, simulation.endTime, committed, seconds));
    if (logbook != null) {
      logbook.offer(new Diagnostics.Sample(seconds, time, committed, rolledBack, bytes));
    }
  }

  @Override
  public void log(String line) {
    System.getLogger("io.gtw").log(System.Logger.Level.DEBUG, line);
  }

  @Override
  public void warn(String warning) {
    simulation.warnings.accept(warning);
  }
}
