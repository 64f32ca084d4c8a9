package io.gtw.internal.launch;

import io.gtw.internal.base.Failure;
import io.gtw.internal.base.HeapReserve;
import io.gtw.internal.base.Protocol;
import io.gtw.internal.base.Settings;
import io.gtw.internal.checkpoint.Origins;
import io.gtw.internal.checkpoint.SavedState;
import io.gtw.internal.digest.Fingerprint;
import io.gtw.internal.kernel.Lp;
import io.gtw.internal.kernel.Lps;
import io.gtw.internal.kernel.Population;
import io.gtw.internal.kernel.RunImage;
import io.gtw.internal.policy.SyncPolicy;
import io.gtw.internal.random.Streams;
import io.gtw.internal.run.Client;
import io.gtw.internal.run.Executive;
import io.gtw.internal.run.Outcome;
import io.gtw.internal.worker.Inspection;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of a simulation, as the thread that started it sees it. */
public final class Launch implements Client {
  /** An LP, and the digest up to and including it. */
  record Ending(int lp, long digest) {}

  /** How a run has ended, in which mode, and with which digest. */
  public record Summary(Outcome outcome, Protocol protocol, long digest) {}

  private final Options options;
  private final Binding binding;
  private final @Nullable Inspection inspection;
  private final @Nullable List<Ending> endings;
  private final Setup setup;
  private final Outputs outputs = new Outputs();
  private final HiddenStateWarnings hiddenState;

  private final @Nullable Checkpointer checkpointer;
  private final @Nullable Resumption resumed;

  private @Nullable IntFunction<int[]> plan;
  private long digest;

  /** The time up to which the statistics of the LPs that are left run; 0 before the end. */
  private double span;

  private @Nullable Outcome outcome;

  public Launch(Options options, Binding binding) {
    this(options, binding, null, null);
  }

  /**
   * With a list for the endings, it is a check's or a pilot run: sequential, and with no effect
   * outside.
   */
  public Launch(
      Options options,
      Binding binding,
      @Nullable Inspection inspection,
      @Nullable List<Ending> endings) {
    Prerequisites.require(
        endings == null && (options.checkpointing != null || options.resumed != null));
    this.options = options;
    this.binding = binding;
    this.inspection = inspection;
    this.endings = endings;
    setup = new Setup(options, endings != null);
    hiddenState = new HiddenStateWarnings(options, binding, inspection != null, endings == null);
    resumed = endings == null ? options.resumed : null;
    CheckpointPlan plan = endings == null ? options.checkpointing : null;
    checkpointer = plan == null ? null : new Checkpointer(plan, options, outputs, binding);
  }

  public Summary run() {
    Executive executive = open();
    try {
      if (checkpointer != null && resumed == null) {
        advance(executive, 0);
      }
      if (setup.realtime > 0) {
        options.onPacedStart.accept(executive);
      }
      advance(executive, options.endTime);
      return finish(executive, options.endTime);
    } finally {
      close(executive);
    }
  }

  /** Opens a run that its caller advances. */
  public Executive openForSteps() {
    hiddenState.noteSteps();
    return open();
  }

  /** Opens the outputs and makes the LPs. */
  Executive open() {
    if (endings == null || inspection != null) {
      options.notices.forEach(options.warnings);
      if (options.warmUp > 0) {
        options.warmUpNotices.forEach(options.warnings);
      }
    }
    if (resumed != null) {
      resumed.requireSettingsOf(options);
    }
    boolean opened = false;
    try {
      if (endings == null) {
        Outputs.requireDistinct(options.filesWritten());
        outputs.open(options.outputs, resumed, options.warnings);
      }
      Executive executive = executive();
      opened = true;
      return executive;
    } catch (OutOfMemoryError e) {
      throw outOfHeap(e);
    } finally {
      if (!opened) {
        outputs.close();
      }
    }
  }

  public void advance(Executive executive, double time) {
    do {
      outcome = guarded(() -> turn(executive, time));
    } while (outcome.ending() == Outcome.Ending.PAUSED);
  }

  private Outcome turn(Executive executive, double time) {
    executive.barrier.aimAt(time);
    Outcome reached = options.driver.apply(executive);
    outputs.flush();
    if (checkpointer != null) {
      checkpointer.afterTurn(executive, digest, reached.ending() == Outcome.Ending.PAUSED);
    }
    return reached;
  }

  /** Takes the time that the run was to reach, which it has even if its events ran out before. */
  public Summary finish(Executive executive, double aim) {
    Outcome last = Objects.requireNonNull(outcome);
    boolean ranDry = last.ending() == Outcome.Ending.NO_EVENTS;
    span = ranDry && Double.isFinite(aim) ? Math.max(aim, last.time()) : last.time();
    return guarded(() -> conclude(executive, last));
  }

  private Summary conclude(Executive executive, Outcome last) {
    Failure unsaved = checkpointer == null ? null : checkpointer.save(executive, digest);
    hiddenState.end();
    binding.endAt(span, executive, last);
    executive.finishLps();
    if (inspection == null) {
      binding.conclude();
    }
    outputs.commit();
    if (unsaved != null) {
      throw unsaved;
    }
    if (endings == null) {
      binding.warnOfResults(span, last.ending() == Outcome.Ending.END_TIME || span > last.time());
    }
    return new Summary(last, setup.protocolOf(last), digest);
  }

  public void close(Executive executive) {
    hiddenState.end();
    executive.leave();
    outputs.close();
  }

  /** Keeps the committed output if a job fails, and has the failure or a warning say where. */
  private <T> T guarded(Supplier<T> job) {
    try {
      return job.get();
    } catch (Failure failure) {
      throw salvaged(failure);
    } catch (OutOfMemoryError e) {
      throw salvaged(outOfHeap(e));
    } catch (RuntimeException | Error e) {
      outputs.salvage().ifPresent(where -> warn("the run has failed, and its " + where));
      throw e;
    }
  }

  private Failure salvaged(Failure failure) {
    return outputs.salvage().map(where -> failure.withLine("The " + where)).orElse(failure);
  }

  private static Failure outOfHeap(OutOfMemoryError error) {
    HeapReserve.releaseFor(error);
    return Failure.outOfHeap(error);
  }

  private Executive executive() {
    HeapReserve.keep();
    Settings settings = setup.settings(inspection != null);
    plan = setup.placements(binding);
    int[] owners = placement(settings.workersAtFirst());
    Lp<?>[] lps = new Lp<?>[options.lpCount];
    Arrays.setAll(lps, binding::make);
    Origins origins =
        resumed == null && checkpointer == null ? null : new Origins(lps, options.factory);
    RunImage image = resumed == null || origins == null ? null : restore(resumed, origins, lps);
    Executive executive =
        new Executive(settings, new Population(lps, binding, this::gather), owners, this);
    executive.shared.inspection = inspection;
    if (image != null) {
      executive.barrier.resumeFrom(image);
    }
    if (checkpointer != null && origins != null) {
      checkpointer.begin(executive, origins);
    }
    return executive;
  }

  /** Fills the fresh LPs with their saved state, and drops those that had been deleted. */
  private RunImage restore(Resumption checkpoint, Origins origins, @Nullable Lp<?>[] lps) {
    SavedState saved = checkpoint.load(options, origins);
    digest = saved.digest();
    binding.restoreResults(saved.results());
    Arrays.fill(lps, null);
    for (RunImage.LpState state : saved.image().lps()) {
      if (state.id() < lps.length) {
        lps[state.id()] = state.lp();
      }
    }
    return saved.image();
  }

  @Override
  public int[] placement(int count) {
    return Objects.requireNonNull(plan).apply(count);
  }

  @Override
  public @Nullable SyncPolicy policyOf(int id) {
    return options.protocol == Protocol.MIXED ? options.mix.apply(id) : null;
  }

  @Override
  public void started(List<Lp<?>> lps) {
    hiddenState.begin(lps);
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
      hiddenState.noteOutsideCode();
      action.run();
    }
  }

  private void gather(Lp<?> lp) {
    hiddenState.noteOutsideCode();
    try {
      digest = Fingerprint.combine(digest, Streams.position(lp));
      // Under inspection, what a deleted LP's finish writes would be blamed on the running event.
      long state = binding.gather(lp, Math.max(span, Lps.time(lp)), inspection == null);
      digest = Fingerprint.combine(digest, state);
      if (endings != null) {
        endings.add(new Ending(Lps.id(lp), digest));
      }
    } catch (RuntimeException | AssertionError e) {
      throw Failure.of(Lps.describe(lp), Lps.time(lp), e);
    }
  }

  @Override
  public void progress(double time, long committed, long rolledBack, long bytes, double seconds) {
    outputs.flush();
    hiddenState.look();
    binding.progress(time, committed, rolledBack, bytes, seconds);
  }

  @Override
  public void warn(String warning) {
    options.warnings.accept(warning);
  }
}
