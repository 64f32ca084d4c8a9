package io.gtw;

import io.gtw.internal.kernel.Executive;
import io.gtw.internal.kernel.Survey;

/**
 * A short sequential run that measures traffic and load. It ends after a number of events, so what
 * it finds is repeatable, unless those take too long. It writes no output and runs no commit
 * action.
 */
final class Pilot implements Survey.Observer {
  private static final long LEAST_EVENTS = 200_000;
  private static final long EVENTS_FOR_EACH_LP = 200;
  private static final long MOST_EVENTS = 20_000_000;
  private static final long MOST_NANOS = 10_000_000_000L;

  private final Links links;
  private final Executive executive;
  private final long[] events;
  private long eventsLeft;
  private long nanosLeft = MOST_NANOS;

  private Pilot(Links links, Executive executive, int lps) {
    this.links = links;
    this.executive = executive;
    events = new long[lps];
    eventsLeft = Math.min(MOST_EVENTS, Math.max(LEAST_EVENTS, EVENTS_FOR_EACH_LP * lps));
  }

  /**
   * Adds 1 for each message between two LPs of the start, and gives each its events as its load.
   */
  static void measure(Simulation simulation, Links links) {
    Launch launch = Launch.ofPilot(simulation);
    Executive executive = launch.open();
    Pilot pilot = new Pilot(links, executive, simulation.lpCount);
    try {
      executive.observe(pilot);
      launch.advance(executive, simulation.endTime);
    } catch (SimulationException e) {
      // The run itself will meet the failure, and report it after the output that comes before.
    } finally {
      launch.close(executive);
    }
    for (int lp = 0; lp < simulation.lpCount; lp++) {
      links.load(lp, (double) pilot.events[lp]);
    }
  }

  @Override
  public void see(int sender, int target, long nanos) {
    if (isOriginal(target)) {
      events[target]++;
      if (isOriginal(sender) && sender != target) {
        links.add(sender, target, 1);
      }
    }
    nanosLeft -= nanos;
    if (--eventsLeft == 0 || nanosLeft < 0) {
      executive.interrupt();
    }
  }

  private boolean isOriginal(int id) {
    return id >= 0 && id < events.length;
  }
}
