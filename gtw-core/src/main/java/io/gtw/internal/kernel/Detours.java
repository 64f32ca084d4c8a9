package io.gtw.internal.kernel;

import io.gtw.internal.jdk.RawMemory;
import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Instant;

/** What happens to the events and sends of LPs with a {@link Conduct} of their own. */
final class Detours {
  final Deferred deferred;
  final Withheld withheld;
  final LazySends lazy;
  private final Worker worker;
  private final Instant settling = Instant.never();

  Detours(Worker worker) {
    this.worker = worker;
    deferred = new Deferred(worker.pending, worker.counts);
    withheld = new Withheld(worker);
    lazy = new LazySends(worker);
  }

  Instant earliestWithheld() {
    return withheld.earliest;
  }

  boolean hasDoubtfulSends() {
    return !lazy.isEmpty();
  }

  /** Sends an event that has been written to the scratch buffer, up to an address. */
  void send(Context context, int owner, long draft, long end, boolean withholds) {
    if (lazy.isReviewing()) {
      context.sender.reserveSend();
      long standing = lazy.claim(draft, end, context.now, context.step());
      if (standing != 0) {
        context.sender.noteSend(owner, standing);
        return;
      }
    }
    if (withholds) {
      long buffer =
          withheld.hold(
              context, owner, Event.sizeClass(draft), Event.time(draft), Event.step(draft));
      RawMemory.copy(null, draft, null, buffer, end - draft);
    } else {
      context.sender.sendCopy(owner, draft, end - draft);
    }
  }

  /** Lets out the withheld sends of events that are now final. Says whether anything changed. */
  boolean release() {
    if (withheld.earliestCause.time() == Instant.NEVER) {
      return false;
    }
    // An event is final when no other worker can precede it, and nothing that is still to run here.
    settling.set(worker.dispatcher.firstPending());
    settling.lowerTo(deferred.earliest);
    settling.lowerTo(withheld.earliest);
    settling.lowerTo(worker.horizon.proven());
    return withheld.release(settling);
  }

  /** A withheld send holds GVT at its cause, or others would take its instant for complete. */
  void holdBack(Instant earliest) {
    earliest.lowerTo(deferred.earliest);
    earliest.lowerTo(withheld.earliestCause);
  }
}
