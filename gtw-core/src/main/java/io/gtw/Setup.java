package io.gtw;

import io.gtw.internal.kernel.Inspection;
import io.gtw.internal.kernel.Latitude;
import io.gtw.internal.kernel.Lookahead;
import io.gtw.internal.kernel.Lp;
import io.gtw.internal.kernel.Outcome;
import io.gtw.internal.kernel.Protocol;
import io.gtw.internal.kernel.Settings;
import io.gtw.internal.memory.Slabs;
import io.gtw.internal.platform.Machine;
import io.gtw.internal.pool.Strategies;
import io.gtw.internal.pool.Strategy;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns a simulation's options into the kernel's settings and LPs, filling in what is not given.
 */
final class Setup {
  private static final int MANY_LPS = 1 << 15;
  private static final int LPS_FOR_A_WORKER = 64;

  /** The workers meet this often in about a fifth of a second. */
  private static final int FEW_WINDOWS = 100_000;

  final int workers;
  final double realtime;
  final boolean diagnosed;
  private final Simulation simulation;
  private final Mode mode;

  /** A rehearsal is sequential, unpaced and not diagnosed, whatever the options. */
  Setup(Simulation simulation, boolean rehearsal) {
    this.simulation = simulation;
    Mode chosen = rehearsal ? Mode.SEQUENTIAL : simulation.mode;
    int cpus = Math.min(Settings.MAX_WORKERS, Runtime.getRuntime().availableProcessors());
    int most = Objects.requireNonNullElse(simulation.workers, cpus);
    mode = chosen != null ? chosen : most > 1 ? Mode.MIXED : Mode.SEQUENTIAL;
    workers = mode == Mode.SEQUENTIAL ? 1 : most;
    realtime = rehearsal ? 0 : simulation.realtime;
    diagnosed = simulation.diagnosed && !rehearsal;
  }

  Settings settings(@Nullable Inspection inspection) {
    var lookahead =
        new Lookahead(
            simulation.lpCount,
            simulation.lookahead,
            simulation.lpLookahead,
            List.copyOf(simulation.pairs.values()));
    return new Settings(
        workers,
        switch (mode) {
          case SEQUENTIAL, CONSERVATIVE -> Protocol.CONSERVATIVE;
          case OPTIMISTIC -> Protocol.OPTIMISTIC;
          case MIXED -> Protocol.MIXED;
        },
        latitude(lookahead),
        lookahead,
        simulation.seed,
        realtime,
        simulation.warmUp,
        simulation.zeroDelayLimit,
        simulation.memory > 0 ? simulation.memory : Machine.defaultCap(),
        this::pools,
        simulation.checked,
        diagnosed,
        inspection,
        simulation.timeLimit,
        simulation.patience);
  }

  private Latitude latitude(Lookahead lookahead) {
    boolean choosesMode = simulation.mode == null && realtime == 0;
    boolean choosesWorkers = choosesMode && workers > 1 && simulation.workers == null;
    return new Latitude(
        simulation.balanced,
        choosesMode,
        choosesWorkers,
        choosesWorkers && !isPromising(lookahead));
  }

  /**
   * Whether several workers can hardly lose: the model overflows one core's caches, or it says who
   * talks to whom and its lookahead spares them speculation. To change later costs a second
   * warm-up.
   */
  private boolean isPromising(Lookahead lookahead) {
    return simulation.lpCount >= MANY_LPS
        || (simulation.links != Simulation.NO_LINKS
            && simulation.lpCount >= LPS_FOR_A_WORKER * workers
            && simulation.endTime < FEW_WINDOWS * lookahead.typical());
  }

  private Strategy pools(Slabs slabs) {
    return Strategies.of(simulation.pool).make(slabs, workers, simulation.fixedPoolBytes);
  }

  Lp<?>[] makeLps() {
    Lp<?>[] lps = new Lp<?>[simulation.lpCount];
    for (int id = 0; id < lps.length; id++) {
      lps[id] = make(id);
    }
    return lps;
  }

  private Lp<?> make(int id) {
    Lp<?> lp;
    try {
      lp = simulation.factory.apply(id);
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new SimulationException("making LP " + id + " failed: " + e, e);
    }
    if (lp == null) {
      throw new SimulationException("the factory gave null for LP " + id);
    }
    return lp;
  }

  /** The mode to report: where that was the engine's choice, the one in which the run ended. */
  Mode modeOf(Outcome last) {
    if (simulation.mode != null || mode != Mode.MIXED) {
      return mode;
    }
    if (last.workers() == 1) {
      return Mode.SEQUENTIAL;
    }
    return last.counts().isMixed() ? Mode.MIXED : Mode.OPTIMISTIC;
  }
}
