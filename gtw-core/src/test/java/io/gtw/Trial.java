package io.gtw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import io.gtw.internal.base.Counts;
import io.gtw.internal.base.Protocol;
import io.gtw.internal.launch.Options;
import io.gtw.internal.run.Outcome;
import io.gtw.internal.run.Upheaval;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * Draws a model and a way to run it from one seed, and requires the reference's answer. Its main
 * method runs many: {@code scheduler FIRST COUNT}, or {@code threads FIRST MINUTES}.
 */
final class Trial {
  /** The output and the commit actions of a run, in the order in which they came. */
  static final class Lines extends ArrayList<String> {
    private static final long serialVersionUID = 1;

    /** Each was emptied by the commit action that it was given to. */
    final List<List<Long>> batches = new ArrayList<>();
  }

  private static final Duration LONGEST = Duration.ofMinutes(2);

  /** Null leaves it to the engine. */
  private static final Mode[] MODES = {
    Mode.OPTIMISTIC, Mode.OPTIMISTIC, Mode.MIXED, Mode.MIXED, Mode.CONSERVATIVE, null
  };

  /** How much of each thing happened, summed over trials. */
  final Map<String, Long> seen = new TreeMap<>();

  private final boolean scheduled;
  private final int events;
  private Outcome last;
  private Upheaval upheaval;

  Trial(boolean scheduled, int events) {
    this.scheduled = scheduled;
    this.events = events;
  }

  public static void main(String[] arguments) {
    // A hung trial leaves its thread behind, which must not keep the process alive.
    Thread.currentThread()
        .setUncaughtExceptionHandler(
            (thread, failure) -> {
              failure.printStackTrace();
              System.exit(1);
            });
    boolean scheduled = arguments[0].equals("scheduler");
    long first = Long.parseLong(arguments[1]);
    long amount = Long.parseLong(arguments[2]);
    long deadline = System.nanoTime() + amount * 60_000_000_000L;
    Trial trial = new Trial(scheduled, scheduled ? 400 : 20_000);
    for (long seed = first; scheduled ? seed < first + amount : System.nanoTime() < deadline; ) {
      long next = seed++;
      assertTimeoutPreemptively(LONGEST, () -> trial.run(next), "seed " + next + " hangs");
    }
    System.out.println("no difference from the reference: " + trial.seen);
  }

  void run(long seed) {
    try {
      compare(seed);
      note("trials", 1);
    } catch (RuntimeException | Error e) {
      throw new AssertionError("seed " + seed + ": " + e, e);
    }
  }

  private void compare(long seed) {
    Script script = new Script(seed, events);
    Reference reference = new Reference(script);
    script.recording = false;
    long allEvents = script.allEvents.get();
    long conservativeEvents = script.conservativeEvents.get();
    Run sequential = requireSame(reference, script, simulation(script).mode(Mode.SEQUENTIAL));
    SplittableRandom random = new SplittableRandom(~seed);
    int workers = 2 + random.nextInt(scheduled && random.nextInt(4) == 0 ? 63 : 4);
    long placement = random.nextLong();
    Mode mode = MODES[random.nextInt(MODES.length)];
    Simulation parallel =
        simulation(script)
            .mix(
                lp ->
                    Script.POLICIES.get(
                        Math.floorMod(placement + lp * (placement % 2), Script.POLICIES.size())))
            .workers(workers)
            .partition(Partition.of((lp, count) -> unequal(placement + lp, count)))
            .pool(Pool.values()[random.nextInt(Pool.values().length)]);
    Options.of(parallel).protocol = mode == null ? null : Protocol.valueOf(mode.name());
    if (random.nextInt(5) == 0) {
      parallel.fixedPools(1L << (12 + random.nextInt(9)));
    }
    long cap = Long.MAX_VALUE;
    if (sequential != null && random.nextBoolean()) {
      cap = 2 * sequential.peakMemoryBytes() + (32L << 10) * workers;
      parallel.memory(cap);
    }
    Run run = requireSame(reference, script, parallel);
    if (run != null) {
      assertThat(run.digest()).isEqualTo(sequential.digest());
      assertThat(run.results().asMap()).isEqualTo(sequential.results().asMap());
      // Each event of a conservative LP has run once, and none has run that did not commit.
      if (mode == Mode.CONSERVATIVE) {
        assertThat(script.allEvents).hasValue(allEvents);
      } else if (mode == Mode.MIXED) {
        assertThat(script.conservativeEvents).hasValue(conservativeEvents);
      }
      assertThat(run.peakMemoryBytes()).isLessThanOrEqualTo(cap);
      if (random.nextInt(8) == 0) {
        Run resumed =
            requireSame(
                reference,
                script,
                () ->
                    new Relay(script, random, () -> simulation(script), what -> note(what, 1))
                        .run());
        assertThat(resumed.digest()).isEqualTo(sequential.digest());
        assertThat(resumed.results().asMap()).isEqualTo(sequential.results().asMap());
      }
    }
  }

  private static int unequal(long seed, int workers) {
    double draw = new SplittableRandom(seed).nextDouble();
    return (int) (draw * draw * workers);
  }

  private Simulation simulation(Script script) {
    Simulation simulation =
        Simulation.of(script.lps, id -> Actors.make(script, id, -1))
            .seed(script.seed)
            .onWarning(unheard -> {})
            .endTime(script.end)
            .checked(scheduled || script.seed % 4 == 0);
    simulation.lookahead(script.lookahead);
    if (script.lookaheadByLp) {
      simulation.lookahead(script::lookaheadOf);
    }
    for (int lp = 0; lp < script.lps; lp++) {
      if (script.isLink(lp, (lp + 1) % script.lps)) {
        simulation.lookahead(lp, (lp + 1) % script.lps, script.ring);
      }
    }
    upheaval = new Upheaval(script.seed);
    simulation.balance(upheaval.isCalm());
    var driver = scheduled ? upheaval.scheduled(script.seed) : upheaval.threaded();
    Options.of(simulation).driver = executive -> last = driver.apply(executive);
    return simulation;
  }

  /** Gives null if the run fails, as it should. */
  private Run requireSame(Reference reference, Script script, Simulation simulation) {
    return requireSame(
        reference,
        script,
        () -> {
          Run run = run(script, simulation.output(script.lines::add));
          note("migrations in " + Options.of(simulation).protocol, upheaval.migrations.get());
          return run;
        });
  }

  private Run requireSame(Reference reference, Script script, Supplier<Run> way) {
    script.lines = new Lines();
    Run run = null;
    try {
      script.allEvents.set(0);
      script.conservativeEvents.set(0);
      run = way.get();
      note(last.counts());
    } catch (SimulationException e) {
      if (reference.failure == null
          || !e.getMessage().lines().findFirst().orElseThrow().endsWith(reference.failure)) {
        throw e;
      }
      note("failures", 1);
    }
    assertThat(script.lines).isEqualTo(reference.lines);
    assertThat(script.lines.batches).allMatch(List::isEmpty);
    if (run != null) {
      assertThat(reference.failure).isNull();
      Map<String, Object> checksums = new TreeMap<>(run.results().asMap());
      checksums.keySet().removeIf(name -> !name.startsWith("LP "));
      assertThat(checksums).isEqualTo(reference.results);
      assertThat(run.results().asMap().getOrDefault("packets", 0L)).isEqualTo(reference.packets);
      note("packets of flows", reference.packets);
      assertThat(run.committedEvents()).isEqualTo(reference.committed);
      assertThat(run.stopReason()).isEqualTo(reference.reason);
      assertThat(run.time()).isEqualTo(reference.lastTime);
      note(run.stopReason().name(), 1);
    }
    return run;
  }

  /** A sequential run gets all its injections at once, and a parallel one as it goes. */
  private Run run(Script script, Simulation simulation) {
    if (script.injections.isEmpty()) {
      return simulation.run();
    }
    try (Session session = simulation.open()) {
      for (Script.Injection each : script.injections) {
        if (Options.of(simulation).protocol != Protocol.SEQUENTIAL && !session.isStopped()) {
          if (session.nextEventTime() < each.step()) {
            session.advanceToNextEvent();
          }
          session.advanceTo(Math.max(each.step(), session.time()));
          note("steps", 1);
        }
        session.inject(each.to(), each.time(), each.note());
      }
      session.advanceTo(script.end);
      return session.finish();
    }
  }

  private void note(Counts counts) {
    note("lazyHits", counts.lazyHits);
    note("committed", counts.committed());
    note("rolledBack", counts.rolledBack);
    note("stragglers", counts.stragglers);
    note("cascades", counts.cascades);
    note("shortages", counts.shortages);
    note("repacks", counts.repacks);
    note("gvtRounds", counts.gvtRounds);
  }

  private void note(String what, long amount) {
    seen.merge(what, amount, Long::sum);
  }
}
