package io.gtw.internal.kernel;

import java.time.Duration;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Notices a handler that does not return. It belongs to the supervisor, and reads the workers'
 * fields without a lock, so that they pay nothing; the thread's stack then confirms what it saw.
 */
final class Watchdog {
  private static final int MOST_FRAMES = 12;

  private record Sighting(int lp, double time, long event, long processed) {}

  private final Executive executive;
  private final @Nullable Sighting[] sightings;
  private final long[] since;
  private final boolean[] reported;

  Watchdog(Executive executive) {
    this.executive = executive;
    sightings = new Sighting[executive.workers.length];
    since = new long[sightings.length];
    reported = new boolean[sightings.length];
  }

  void look(long now) {
    for (int i = 0; i < sightings.length; i++) {
      Sighting sighting = sight(executive.workers[i]);
      if (sighting == null || !sighting.equals(sightings[i])) {
        sightings[i] = sighting;
        since[i] = now;
        reported[i] = false;
      } else if (!reported[i]) {
        String report = report(i, executive.settings.patience(), now);
        if (report != null) {
          reported[i] = true;
          executive.client.warn(report);
        }
      }
    }
  }

  @Nullable Failure stuckFor(Duration duration, long now) {
    for (int i = 0; i < sightings.length; i++) {
      String report = report(i, duration, now);
      if (report != null) {
        return new Failure("the run could not end in order, since " + report, null);
      }
    }
    return null;
  }

  private static @Nullable Sighting sight(@Nullable Worker worker) {
    if (worker == null || worker.context.running == Ids.NOBODY) {
      return null;
    }
    Context context = worker.context;
    return new Sighting(context.running, context.now, context.event, worker.counts.processed);
  }

  private @Nullable String report(int worker, Duration after, long now) {
    Sighting sighting = sightings[worker];
    Duration waited = Duration.ofNanos(now - since[worker]);
    if (sighting == null || waited.compareTo(after) < 0) {
      return null;
    }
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
                    + " never would; try --mode sequential"
                : "",
            Arrays.stream(stack, 0, handlerFrames)
                .filter(frame -> !frame.getClassName().startsWith("io.gtw.internal.kernel."))
                .limit(MOST_FRAMES)
                .map(frame -> "    in " + frame)
                .collect(Collectors.joining(System.lineSeparator())));
  }

  private static boolean callsHandlers(StackTraceElement frame) {
    return frame.getClassName().equals(Context.class.getName())
        && (frame.getMethodName().equals("deliver")
            || frame.getMethodName().equals("start")
            || frame.getMethodName().equals("undo"));
  }
}
