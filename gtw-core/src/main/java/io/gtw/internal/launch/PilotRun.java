package io.gtw.internal.launch;

import io.gtw.internal.base.Failure;
import io.gtw.internal.partition.Traffic;
import io.gtw.internal.run.Executive;
import io.gtw.internal.worker.EventSampler;
import java.util.ArrayList;

/**
 * A short sequential run that measures traffic and load. It ends after a number of events, so what
 * it finds is repeatable, unless those take too long. It writes no output and runs no commit
 * action.
 */
final class PilotRun implements EventSampler.Observer {
  private static final long LEAST_EVENTS = 200_000;
  private static final long EVENTS_FOR_EACH_LP = 200;
  private static final long MOST_EVENTS = 20_000_000;
  private static final long MOST_NANOS = 10_000_000_000L;

  private final Traffic traffic;
  private final Executive executive;
  private final long[] events;
  private long eventsLeft;
  private long nanosLeft = MOST_NANOS;

  private PilotRun(Traffic traffic, Executive executive, int lps) {
    this.traffic = traffic;
    this.executive = executive;
    events = new long[lps];
    eventsLeft = Math.min(MOST_EVENTS, Math.max(LEAST_EVENTS, EVENTS_FOR_EACH_LP * lps));
  }

  /**
   * Adds 1 for each message between two LPs of the start, and gives each its events as its load.
   */
  static Traffic measure(Options options, Binding binding) {
    Traffic traffic = new Traffic(options.lpCount);
    Launch launch = new Launch(options, binding.forPilot(), null, new ArrayList<>());
    Executive executive = launch.open();
    PilotRun pilot = new PilotRun(traffic, executive, options.lpCount);
    try {
      executive.shared.sampler = new EventSampler(pilot, 0);
      launch.advance(executive, options.endTime);
    } catch (Failure e) {
      // The run itself will meet the failure, and report it after the output that comes before.
    } finally {
      launch.close(executive);
    }
    for (int lp = 0; lp < options.lpCount; lp++) {
      traffic.setLoad(lp, (double) pilot.events[lp]);
    }
    traffic.merge();
    return traffic;
  }

  @Override
  public void see(int sender, int target, long nanos) {
    if (isOriginal(target)) {
      events[target]++;
      if (isOriginal(sender) && sender != target) {
        traffic.add(sender, target, 1);
      }
    }
    nanosLeft -= nanos;
    if (--eventsLeft == 0 || nanosLeft < 0) {
      executive.barrier.interrupt();
    }
  }

  private boolean isOriginal(int id) {
    return id >= 0 && id < events.length;
  }
}
