package io.gtw;

import io.gtw.internal.checkpoint.Origins;
import io.gtw.internal.checkpoint.Saved;
import io.gtw.internal.kernel.Client;
import io.gtw.internal.kernel.Conduct;
import io.gtw.internal.kernel.Executive;
import io.gtw.internal.kernel.Failure;
import io.gtw.internal.kernel.Image;
import io.gtw.internal.kernel.Inspection;
import io.gtw.internal.kernel.Lp;
import io.gtw.internal.kernel.Outcome;
import io.gtw.internal.kernel.Services;
import io.gtw.internal.kernel.Settings;
import io.gtw.internal.random.Streams;
import io.gtw.internal.state.Fingerprint;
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
  private final Fingerprint fingerprint = new Fingerprint(this::gather);
  private final @Nullable Logbook logbook;
  private final @Nullable Checkpointer checkpointer;
  private final @Nullable Checkpoint resumed;
  private Consumer<Progress> progress;
  private @Nullable IntFunction<int[]> plan;
  private long digest;
  private @Nullable Outcome outcome;

  Launch(Simulation simulation) {
    this(simulation, null, null);
  }

  /** With a list for the endings, it is a check's run: sequential, and with no effect outside. */
  Launch(Simulation simulation, @Nullable Inspection inspection, @Nullable List<Ending> endings) {
    this.simulation = simulation;
    progress = simulation.progress;
    this.inspection = inspection;
    this.endings = endings;
    setup = new Setup(simulation, endings != null);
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
      return finish(executive);
    } finally {
      close(executive);
    }
  }

  /** Opens the outputs and makes the LPs. */
  Executive open() {
    if (endings == null || inspection != null) {
      simulation.notices.forEach(simulation.warnings);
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

  Run finish(Executive executive) {
    Outcome last = Objects.requireNonNull(outcome);
    Mode ran = setup.modeOf(last);
    Diagnostics diagnostics = logbook == null ? null : logbook.close(executive, last);
    return explained(
        () -> {
          SimulationException unsaved =
              checkpointer == null ? null : checkpointer.save(executive, digest);
          executive.finishLps();
          if (inspection == null) {
            conclude();
          }
          outputs.commit();
          if (unsaved != null) {
            throw unsaved;
          }
          Run run = new Run(last, ran, simulation.seed, digest, results, diagnostics);
          if (endings == null && endedInWarmUp(run)) {
            warn(
                "the run ended within its warm-up, which lasts until time %s, so its statistics have ignored every event"
                    .formatted(simulation.warmUp));
          }
          return run;
        });
  }

  private boolean endedInWarmUp(Run run) {
    return run.stopReason() == StopReason.END_TIME
        ? simulation.warmUp > 0 && run.time() <= simulation.warmUp
        : run.time() < simulation.warmUp;
  }

  void close(Executive executive) {
    executive.leave();
    outputs.close();
  }

  private static <T> T explained(Supplier<T> job) {
    try {
      return job.get();
    } catch (Failure failure) {
      throw new SimulationException(String.valueOf(failure.getMessage()), failure.getCause());
    } catch (OutOfMemoryError error) {
      throw new SimulationException(String.valueOf(Failure.outOfHeap(error).getMessage()));
    }
  }

  private Executive executive() {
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
    Saved saved = checkpoint.load(simulation, origins);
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
      action.run();
    }
  }

  @Override
  public void finish(Lp<?> lp) {
    try {
      digest = Fingerprint.combine(digest, Streams.position(lp));
      digest =
          Fingerprint.combine(
              digest,
              savingOf(lp.getClass()) == Client.Saving.NONE
                  ? fingerprint.ofAnything(lp)
                  : fingerprint.of(lp));
      if (endings != null) {
        endings.add(new Ending(Services.id(lp), digest));
      }
      // Under inspection, what a deleted LP's finish writes would be blamed on the running event.
      if (inspection == null) {
        ((LogicalProcess<?>) lp).finish(results);
      }
    } catch (RuntimeException | AssertionError e) {
      throw Failure.of(lp, Services.now(lp), e);
    }
  }

  /** Sees each object of each LP's final state, the LP itself first. */
  private void gather(Object object) {
    if (object instanceof Lp<?> lp) {
      results.enter(simulation.warmUp, Services.now(lp));
    } else if (object instanceof Statistic statistic) {
      results.merge(statistic);
    }
  }

  @Override
  public void progress(double time, long committed, long rolledBack, long bytes, double seconds) {
    outputs.flush();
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
