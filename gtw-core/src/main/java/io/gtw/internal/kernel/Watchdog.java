package io.gtw.internal.kernel;

import io.gtw.internal.loop.BackEdges;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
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

  private final Executive executive;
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

  Watchdog(Executive executive) {
    this.executive = executive;
    sightings = new Sighting[executive.workers.length];
    since = new long[sightings.length];
    reported = new boolean[sightings.length];
  }

  /** Gives a failure if the run is ending, and a handler that cannot be ended holds it up. */
  @Nullable Failure look(long now, boolean ending) {
    long before = clock;
    clock += Math.min(LONGEST_GAP_NANOS, now - lastLook);
    lastLook = now;
    for (int i = 0; i < sightings.length; i++) {
      Sighting sighting = sight(executive.workers[i]);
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
        return new Failure("the run could not end in order, since " + report, null);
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
      Runaways runaways = executive.workers[worker].context.runaways;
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
        reported[worker] || waited.compareTo(executive.settings.patience()) < 0
            ? null
            : report(worker);
    if (report != null) {
      reported[worker] = true;
      executive.client.warn(report);
    }
  }

  /**
   * Takes the next step against a handler that is still running. Gives a report if none is left.
   */
  private @Nullable String pursue(int worker, boolean ending) {
    Context context = executive.workers[worker].context;
    long waited = clock - since[worker];
    long grace = Math.max(GRACE_NANOS, MARGIN * longestHandler);
    if (ending && waited >= grace) {
      context.runaways.endsAny = true;
      arm();
    }
    // A check runs each event on speculation once, in the state that a sequential run has.
    if (context.speculative
        && executive.settings.inspection() == null
        && waited >= Math.max(SUSPECT_NANOS, ending ? 0 : MARGIN * longestHandler)) {
      context.runaways.endsSpeculative = ending;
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
    if (worker == null || worker.context.running == Ids.NOBODY) {
      return null;
    }
    Context context = worker.context;
    return new Sighting(
        context.running,
        context.now,
        context.event,
        worker.counts.processed,
        context.runaways.ended);
  }

  private @Nullable String report(int worker) {
    Sighting sighting = Objects.requireNonNull(sightings[worker]);
    Duration waited = Duration.ofNanos(clock - since[worker]);
    Context context = executive.workers[worker].context;
    Thread thread = context.thread;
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
            context.speculative
                ? ". The event is speculative, so it may have met a state that a sequential run"
                    + " never would, in a loop that the engine cannot end; try --mode sequential"
                : "",
            Arrays.stream(stack, 0, handlerFrames)
                .filter(frame -> !frame.getClassName().startsWith("io.gtw.internal.kernel."))
                .limit(MOST_FRAMES)
                .map(frame -> "    in " + frame)
                .collect(Collectors.joining(System.lineSeparator())));
  }

  private static boolean callsHandlers(StackTraceElement frame) {
    return Context.callsHandlers(frame.getClassName(), frame.getMethodName());
  }
}
