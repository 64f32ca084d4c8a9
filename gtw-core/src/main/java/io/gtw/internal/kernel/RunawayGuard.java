package io.gtw.internal.kernel;

import io.gtw.internal.base.Counts;
import io.gtw.internal.base.CurrentEvent;
import io.gtw.internal.base.Failure;
import java.util.Iterator;
import java.util.stream.Stream;

/**
 * Ends one worker's handlers that go round and round, while the watchdog has the checks on their
 * loops armed. A speculative event is undone as if it had thrown, and runs again only when it is
 * safe. That is always right, so it need not be known that the event was doomed; but it wastes the
 * work of one that was merely long. So an event may loop four times as often as any safe event has
 * been seen to.
 */
public final class RunawayGuard {
  private static final long LEAST_ROUNDS = 1 << 14;
  private static final int MARGIN = 4;

  /** Set by the watchdog as the run stops: end a speculative handler at once; or any handler. */
  public volatile boolean endsSpeculative;

  public volatile boolean endsAny;

  /** How many handlers it has ended. The watchdog reads it. */
  public volatile long ended;

  private final CurrentEvent current;
  private final Counts counts;
  private long allowed = LEAST_ROUNDS;
  private long event;
  private long processed;
  private long rounds;
  private boolean ending;

  public RunawayGuard(CurrentEvent current, Counts counts) {
    this.current = current;
    this.counts = counts;
  }

  void countRound() {
    if (event != current.event || processed != counts.processed) {
      event = current.event;
      processed = counts.processed;
      rounds = 0;
    }
    rounds++;
    if (current.speculative ? rounds > allowed || endsSpeculative : endsAny) {
      end();
    } else if (!current.speculative) {
      allowed = Math.max(allowed, MARGIN * rounds);
    }
  }

  @SuppressWarnings("NonAtomicVolatileUpdate")
  private void end() {
    if (current.pass != CurrentEvent.Pass.LIVE
        || !StackWalker.getInstance().walk(RunawayGuard::isInHandler)) {
      rounds = 0;
      return;
    }
    ended++;
    ending = true;
    // In case the handler catches it.
    current.trail.journal.markRefused();
    throw new Failure.Ended();
  }

  /** A class whose initialiser throws is lost for good, and a rollback may call a hashCode. */
  private static boolean isInHandler(Stream<StackWalker.StackFrame> stack) {
    for (Iterator<StackWalker.StackFrame> frames = stack.iterator(); frames.hasNext(); ) {
      StackWalker.StackFrame frame = frames.next();
      if (frame.getMethodName().equals("<clinit>")) {
        return false;
      }
      if (Invoker.callsHandlers(frame.getClassName(), frame.getMethodName())) {
        return true;
      }
    }
    return false;
  }

  /** Says whether it has ended the handler that has just thrown. */
  boolean takeEnding() {
    boolean was = ending;
    ending = false;
    return was;
  }
}
