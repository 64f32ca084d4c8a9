package io.gtw.internal.worker;

import io.gtw.internal.base.Counts;
import io.gtw.internal.kernel.Dispatcher;
import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.queue.EventQueue;

/**
 * Runs a worker's batch in pieces, and notes who sent and who handled the first event of each. The
 * dispatcher knows nothing of it, so a worker that is not sampled pays nothing for an event.
 */
public final class EventSampler {
  /** Hears of one event. It is called on the worker's thread. */
  public interface Observer {
    void see(int sender, int target, long nanos);
  }

  private final Observer observer;
  private final int skipped;

  /** Takes how many events pass unseen after each that is seen. */
  public EventSampler(Observer observer, int skipped) {
    this.observer = observer;
    this.skipped = skipped;
  }

  /** As {@link Dispatcher#run}. */
  int run(Dispatcher dispatcher, EventQueue pending, Counts counts, int most, long signalled) {
    int done = 0;
    while (done < most && pending.firstTime() != Instant.NEVER) {
      int sender = Event.sender(pending.first());
      int target = Event.target(pending.first());
      long processed = counts.processed;
      long began = System.nanoTime();
      if (dispatcher.run(1, signalled) == 0) {
        break;
      }
      if (counts.processed > processed) {
        observer.see(sender, target, System.nanoTime() - began);
      }
      done += 1 + dispatcher.run(Math.min(skipped, most - done - 1), signalled);
    }
    return done;
  }
}
