package io.gtw.internal.launch;

import io.gtw.internal.base.AutoTuning;
import io.gtw.internal.base.Lookahead;
import io.gtw.internal.base.Protocol;
import io.gtw.internal.base.Settings;
import io.gtw.internal.platform.Machine;
import io.gtw.internal.run.Outcome;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/** Turns a simulation's options into the kernel's settings, filling in what is not given. */
final class Setup {
  private static final int MANY_LPS = 1 << 15;
  private static final int LPS_FOR_A_WORKER = 64;

  /** The workers meet this often in about a fifth of a second. */
  private static final int FEW_WINDOWS = 100_000;

  final int workers;
  final double realtime;
  private final boolean diagnosed;
  private final Options options;
  private final Protocol protocol;

  /** A rehearsal is sequential, unpaced and not diagnosed, whatever the options. */
  Setup(Options options, boolean rehearsal) {
    this.options = options;
    Protocol chosen = rehearsal ? Protocol.SEQUENTIAL : options.protocol;
    int cpus = Math.min(Settings.MAX_WORKERS, Runtime.getRuntime().availableProcessors());
    int most = Objects.requireNonNullElse(options.workers, cpus);
    protocol = chosen != null ? chosen : most > 1 ? Protocol.MIXED : Protocol.SEQUENTIAL;
    workers = protocol == Protocol.SEQUENTIAL ? 1 : most;
    realtime = rehearsal ? 0 : options.realtime;
    diagnosed = options.diagnosed && !rehearsal;
  }

  Settings settings(boolean inspected) {
    var lookahead =
        new Lookahead(
            options.lpCount,
            options.lookahead,
            options.lpLookahead,
            List.copyOf(options.pairs.values()));
    return new Settings(
        workers,
        protocol,
        tuning(lookahead),
        lookahead,
        options.seed,
        realtime,
        options.warmUp,
        options.zeroDelayLimit,
        options.memory > 0 ? options.memory : Machine.defaultCap(),
        slabs -> options.pools.make(slabs, workers, options.fixedPoolBytes),
        options.checked,
        diagnosed,
        inspected,
        options.timeLimit,
        options.patience,
        options.mayStartGvt);
  }

  private AutoTuning tuning(Lookahead lookahead) {
    boolean choosesMode = options.protocol == null && realtime == 0;
    boolean choosesWorkers = choosesMode && workers > 1 && options.workers == null;
    return new AutoTuning(
        options.balanced, choosesMode, choosesWorkers, choosesWorkers && !isPromising(lookahead));
  }

  /**
   * Whether several workers can hardly lose: the model overflows one core's caches, or it says who
   * talks to whom and its lookahead spares them speculation. To change later costs a second
   * warm-up.
   */
  private boolean isPromising(Lookahead lookahead) {
    return options.lpCount >= MANY_LPS
        || (options.links != null
            && options.lpCount >= LPS_FOR_A_WORKER * workers
            && options.endTime < FEW_WINDOWS * lookahead.typical());
  }

  /** The worker of each LP, for any number of workers that the run may come to use. */
  IntFunction<int[]> placements(Binding binding) {
    IntFunction<int[]> alone = count -> new int[options.lpCount];
    IntFunction<int[]> spread = workers == 1 ? alone : options.partitioning.plan(options, binding);
    return count -> (count == 1 ? alone : spread).apply(count);
  }

  /** The mode to report: where that was the engine's choice, the one in which the run ended. */
  Protocol protocolOf(Outcome last) {
    if (options.protocol != null || protocol != Protocol.MIXED) {
      return protocol;
    }
    if (last.workers() == 1) {
      return Protocol.SEQUENTIAL;
    }
    return last.counts().choices > 0 ? Protocol.MIXED : Protocol.OPTIMISTIC;
  }
}
