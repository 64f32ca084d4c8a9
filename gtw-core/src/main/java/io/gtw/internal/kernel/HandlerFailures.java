package io.gtw.internal.kernel;

import io.gtw.internal.base.CurrentEvent;
import io.gtw.internal.base.EventKey;
import io.gtw.internal.base.Failure;
import io.gtw.internal.base.Fatal;
import io.gtw.internal.base.HeapReserve;
import io.gtw.internal.base.Ids;
import io.gtw.internal.base.Misuse;
import io.gtw.internal.codec.Kinds;
import io.gtw.internal.commit.Effects;
import io.gtw.internal.gvt.Horizon;
import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Exhausted;
import io.gtw.internal.pool.CheckedStrategy;
import java.util.function.DoubleConsumer;

/**
 * What follows when an event throws. A speculative one is undone, and waits. If it is still there
 * when it becomes safe, it runs again, and a failure then is the one that a sequential run meets.
 */
public record HandlerFailures(
    CurrentEvent current,
    Sender sender,
    RunawayGuard runaways,
    Kinds kinds,
    Effects effects,
    Horizon horizon,
    DoubleConsumer onStarvation) {
  /** A safe event has thrown. */
  void fail(Lp<?> lp, long event, Throwable thrown) {
    HeapReserve.releaseFor(thrown);
    fail(Lps.describe(lp), event, thrown);
  }

  private void fail(String who, long event, Throwable thrown) {
    tidyUpAfter(thrown);
    if (runaways.takeEnding()) {
      current.trail.journal.clearRefusal();
    }
    double time = Event.time(event);
    Failure failure = Failure.of(who, time, explained(thrown, event));
    effects.fail(EventKey.of(event), failure, describe(event));
    horizon.fail(time, Event.step(event));
  }

  /** A speculative event has thrown, or could not be saved. */
  void holdBack(long event, Throwable thrown) {
    tidyUpAfter(thrown);
    boolean refused = current.trail.journal.hasRefused() || thrown instanceof Exhausted;
    current.trail.journal.clearRefusal();
    if (!runaways.takeEnding() && refused) {
      onStarvation.accept(Event.time(event));
    } else {
      horizon.waitFor(Event.time(event), Event.step(event));
    }
  }

  /** A sentence on the event's message, unless that is the kernel's or cannot be shown. */
  private String describe(long event) {
    try {
      return Event.is(event, Event.SERVICE)
          ? ""
          : "The message was %s, from %s."
              .formatted(Ids.shortened(kinds.messageOf(event)), Ids.describe(Event.sender(event)));
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      return "";
    }
  }

  /** An event has come for an id that no LP has had. A straggler may yet create one. */
  void noSuchLp(long event, boolean safe) {
    Misuse misuse =
        new Misuse("it sent a message to LP " + Event.target(event) + ", which does not exist");
    if (safe) {
      fail(Ids.describe(Event.sender(event)), event, misuse);
    } else {
      holdBack(event, misuse);
    }
  }

  private void tidyUpAfter(Throwable thrown) {
    if (thrown instanceof Fatal || thrown instanceof CheckedStrategy.Breach) {
      throw (Error) thrown;
    }
    sender.requireWhole();
    current.forget();
  }

  /** Names the sender of a message that failed the cast to the type which its LP receives. */
  private static Throwable explained(Throwable thrown, long event) {
    StackTraceElement[] stack = thrown.getStackTrace();
    if (!(thrown instanceof ClassCastException)
        || stack.length < 2
        || !stack[1].getClassName().equals(Invoker.class.getName())) {
      return thrown;
    }
    return new Misuse(
        "%s sent it a message of the wrong type: %s"
            .formatted(
                Ids.describe(Event.sender(event)),
                String.valueOf(thrown.getMessage()).replaceFirst(" \\(.*", "")));
  }
}
