package io.gtw.internal.run;

import io.gtw.internal.base.CurrentEvent;
import io.gtw.internal.base.Failure;
import io.gtw.internal.base.Ids;
import io.gtw.internal.base.Settings;
import io.gtw.internal.kernel.Invoker;
import io.gtw.internal.kernel.RunawayGuard;
import io.gtw.internal.loop.BackEdges;
import io.gtw.internal.worker.Worker;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Notices a handler that does not return, and arms the checks that can end it. It belongs to the
 * supervisor, and reads the workers' fields without a lock, so that they pay nothing; the thread's
 * stack then confirms what it saw. Its clock stands still while the process does.
 */
final class Watchdog {
  private static final int MOST_FRAMES = 12;

  /**
   * A longer gap between two looks is a suspension or a collection, which no handler is to blame
   * for.
   */
  private static final long LONGEST_GAP_NANOS = 200_000_000;

  /** Arming makes the JIT compile the model again, so an event must take this long at least. */
  private static final long SUSPECT_NANOS = 100_000_000;

  /** How long a run that is ending waits for a handler: then ends it, and then leaves it behind. */
  private static final long GRACE_NANOS = 3_000_000_000L;

  private static final long RESPONSE_NANOS = 1_000_000_000;

  /** Either wait is at least this many times the longest that any handler has needed. */
  private static final int MARGIN = 4;

  private record Sighting(int lp, double time, long event, long processed, long ended) {}

  private final Workers workers;
  private final Settings settings;
  private final Consumer<String> warnings;
  private final @Nullable Sighting[] sightings;
  private final long[] since;
  private final boolean[] reported;
  private long lastLook = System.nanoTime();
  private long clock;
  private long longestHandler;
  private boolean armed;
  private long lastNeed;

  /** How long the checks stay armed with no need. It doubles, so the JIT is seldom upset. */
  private long lingerNanos = 500_000_000;

  Watchdog(Workers workers, Settings settings, Consumer<String> warnings) {
    this.workers = workers;
    this.settings = settings;
    this.warnings = warnings;
    sightings = new Sighting[workers.count()];
    since = new long[sightings.length];
    reported = new boolean[sightings.length];
  }

  /** Gives a failure if the run is ending, and a handler that cannot be ended holds it up. */
  @Nullable Failure look(long now, boolean ending) {
    long before = clock;
    clock += Math.min(LONGEST_GAP_NANOS, now - lastLook);
    lastLook = now;
    for (int i = 0; i < sightings.length; i++) {
      Sighting sighting = sight(workers.get(i));
      if (sighting == null || !sighting.equals(sightings[i])) {
        noteReturn(i, before - since[i]);
        sightings[i] = sighting;
        since[i] = clock;
        reported[i] = false;
        continue;
      }
      warnIfSlow(i);
      String report = pursue(i, ending);
      if (report != null) {
        return new Failure("the run could not end in order, since " + report);
      }
    }
    if (clock - lastNeed > lingerNanos) {
      close();
    }
    return null;
  }

  private void noteReturn(int worker, long nanos) {
    Sighting last = sightings[worker];
    if (last != null) {
      RunawayGuard runaways = workers.get(worker).runaways;
      if (runaways.ended == last.ended()) {
        longestHandler = Math.max(longestHandler, nanos);
      } else {
        lastNeed = clock;
      }
    }
  }

  private void warnIfSlow(int worker) {
    Duration waited = Duration.ofNanos(clock - since[worker]);
    String report =
        reported[worker] || waited.compareTo(settings.patience()) < 0 ? null : report(worker);
    if (report != null) {
      reported[worker] = true;
      warnings.accept(report);
    }
  }

  /**
   * Takes the next step against a handler that is still running. Gives a report if none is left.
   */
  private @Nullable String pursue(int worker, boolean ending) {
    RunawayGuard runaways = workers.get(worker).runaways;
    long waited = clock - since[worker];
    long grace = Math.max(GRACE_NANOS, MARGIN * longestHandler);
    if (ending && waited >= grace) {
      runaways.endsAny = true;
      arm();
    }
    // A check runs each event on speculation once, in the state that a sequential run has.
    if (workers.get(worker).current.speculative
        && !settings.inspected()
        && waited >= Math.max(SUSPECT_NANOS, ending ? 0 : MARGIN * longestHandler)) {
      runaways.endsSpeculative = ending;
      arm();
    }
    return ending && waited >= grace + RESPONSE_NANOS ? report(worker) : null;
  }

  private void arm() {
    lastNeed = clock;
    if (!armed) {
      armed = true;
      lingerNanos *= 2;
      BackEdges.arm();
    }
  }

  /** Disarms the checks, if it has armed them. */
  void close() {
    if (armed) {
      armed = false;
      BackEdges.disarm();
    }
  }

  private static @Nullable Sighting sight(@Nullable Worker worker) {
    if (worker == null || worker.current.lp == Ids.NOBODY) {
      return null;
    }
    CurrentEvent current = worker.current;
    return new Sighting(
        current.lp, current.now, current.event, worker.counts.processed, worker.runaways.ended);
  }

  private @Nullable String report(int worker) {
    Sighting sighting = Objects.requireNonNull(sightings[worker]);
    Duration waited = Duration.ofNanos(clock - since[worker]);
    CurrentEvent current = workers.get(worker).current;
    Thread thread = current.thread;
    if (thread == null) {
      return null;
    }
    StackTraceElement[] stack = thread.getStackTrace();
    int handlerFrames = 0;
    while (handlerFrames < stack.length && !callsHandlers(stack[handlerFrames])) {
      handlerFrames++;
    }
    if (handlerFrames == stack.length) {
      return null;
    }
    if (handlerFrames > 1
        && stack[handlerFrames - 2]
            .getMethodName()
            .equals(stack[handlerFrames - 1].getMethodName())) {
      // The compiler's bridge to a generic handler.
      handlerFrames--;
    }
    return "%s has been in its handler for time %s for %s s%s:%n%s"
        .formatted(
            Ids.describe(sighting.lp()),
            sighting.time(),
            Math.floor(waited.toMillis() / 100.0) / 10,
            current.speculative
                ? ". The event is speculative, so it may have met a state that a sequential run"
                    + " never would, in a loop that the engine cannot end; try --mode sequential"
                : "",
            Arrays.stream(stack, 0, handlerFrames)
                .filter(frame -> !frame.getClassName().startsWith("io.gtw.internal."))
                .limit(MOST_FRAMES)
                .map(frame -> "    in " + frame)
                .collect(Collectors.joining(System.lineSeparator())));
  }

  private static boolean callsHandlers(StackTraceElement frame) {
    return Invoker.callsHandlers(frame.getClassName(), frame.getMethodName());
  }
}
