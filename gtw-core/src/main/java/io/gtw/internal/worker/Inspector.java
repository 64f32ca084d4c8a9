package io.gtw.internal.worker;

import io.gtw.internal.base.Fatal;
import io.gtw.internal.base.Ids;
import io.gtw.internal.check.SharedDataMonitor;
import io.gtw.internal.codec.Kinds;
import io.gtw.internal.commit.Effect;
import io.gtw.internal.digest.ValueSnapshot;
import io.gtw.internal.kernel.Context;
import io.gtw.internal.kernel.CreatedLps;
import io.gtw.internal.kernel.EventProcessor;
import io.gtw.internal.kernel.History;
import io.gtw.internal.kernel.Lp;
import io.gtw.internal.kernel.Lps;
import io.gtw.internal.kernel.Service;
import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The event processor of {@code gtw check}. On one worker it runs each event, undoes it, compares
 * the state, runs it again, and compares the state and the sends.
 */
final class Inspector extends EventProcessor {
  /**
   * Where the code reads the clock, it is given time to tick in this many events, and then rarely.
   */
  private static final int EVENTS_WITH_PAUSE = 100;

  private static final int EVENTS_BETWEEN_PAUSES = 1009;

  private record Send(int to, double time, Object message) {}

  /** What one run of an event did to the world. */
  private record Deeds(List<Send> sends, List<String> output) {}

  private final Context context;
  private final Kinds kinds;
  private final Inspection inspection;
  private final SharedDataMonitor watch;
  private final List<SharedDataMonitor.Item> reachable = new ArrayList<>();
  private String where = "";

  /** An event that threw. It runs for good next, and fails as it would in any run. */
  private long failing;

  Inspector(EventProcessor plain, Inspection inspection, Context context, Kinds kinds) {
    super(plain);
    this.inspection = inspection;
    this.context = context;
    this.kinds = kinds;
    watch = inspection.watch;
  }

  @Override
  protected void execute(Lp<?> lp, long event, double time, boolean safe, int flags) {
    if ((flags & History.COUNTED) == 0 || event == failing || context.savers().isNeverSaved(lp)) {
      failing = 0;
      if ((flags & History.FIRST) != 0) {
        watch.meet(lp);
      }
      super.execute(lp, event, time, true, flags);
      return;
    }
    Object message = kinds.messageOf(event);
    where = "%s at time %s, handling %s".formatted(Lps.describe(lp), time, Ids.shortened(message));
    watch.meet(message);
    reachable.clear();
    ValueSnapshot before =
        ValueSnapshot.ofState(
            lp, watch::meet, (part, path) -> reachable.add(watch.shared(part, path)));
    Deeds first = attempt(lp, event, time, flags);
    if (first == null) {
      failing = event;
      return;
    }
    inspection.events++;
    report(watch.after(inspection.events, reachable, inspection.isSuspect(inspection.events)));
    ValueSnapshot after = ValueSnapshot.ofState(lp, watch::meet, (part, path) -> {});
    undo(lp, before);
    requireSame(lp, first, after, attempt(lp, event, time, flags));
    history.collectFossils(Instant.never());
    horizon.lastSafe.set(time, Event.step(event));
  }

  /** Gives null if the event threw. */
  private @Nullable Deeds attempt(Lp<?> lp, long event, double time, int flags) {
    List<Effect> effects = context.effects().held();
    int effectsBefore = effects.size();
    if (!speculate(lp, event, time, flags)) {
      return null;
    }
    Deeds deeds = new Deeds(new ArrayList<>(), new ArrayList<>());
    context
        .current()
        .trail
        .forEachSend(
            history.trail(Lps.lastEntry(lp)),
            history.end(Lps.lastEntry(lp)),
            (owner, sent) -> deeds.sends().add(0, sendOf(sent)));
    for (Effect effect : effects.subList(effectsBefore, effects.size())) {
      if (effect instanceof Effect.Line line) {
        deeds.output().add(line.text);
      }
    }
    return deeds;
  }

  private Send sendOf(long event) {
    Object message = kinds.messageOf(event);
    if (message instanceof Service.Create create) {
      CreatedLps.Child child = context.population().created.get(create.ticket());
      message = child == null ? message : child.lp().getClass().getName();
    }
    return new Send(Event.target(event), Event.time(event), message);
  }

  private void undo(Lp<?> lp, ValueSnapshot before) {
    rollback.abort(Lps.id(lp), true);
    String difference = before.differenceIn(lp);
    if (difference != null) {
      throw finding(
          "after its undo, %s%s. The undo must put back exactly what the handler changed."
              .formatted(lp.getClass().getSimpleName(), difference));
    }
    long events = inspection.events;
    if (watch.code().readsClock()
        && (events <= EVENTS_WITH_PAUSE || events % EVENTS_BETWEEN_PAUSES == 0)) {
      // Once, long enough for a clock that is read in seconds.
      LockSupport.parkNanos(events == EVENTS_WITH_PAUSE ? 1_010_000_000 : 2_000_000);
    }
    pending.firstTime();
    pending.removeFirst();
  }

  private void requireSame(Lp<?> lp, Deeds first, ValueSnapshot after, @Nullable Deeds second) {
    String difference = "it threw";
    if (second != null) {
      String inState = after.differenceIn(lp);
      String inDeeds = ValueSnapshot.ofData(first, object -> {}).differenceIn(second);
      if (inState != null) {
        difference = lp.getClass().getSimpleName() + inState;
      } else if (inDeeds != null) {
        difference = "its " + inDeeds.substring(1);
      } else {
        return;
      }
    }
    report(watch.after(inspection.events, reachable, true));
    throw finding(
        "run again from the same state, %s. It depends on an outside source of chance.%s Use"
                .formatted(difference, inspection.hints())
            + " random() and now().");
  }

  @Override
  public void conclude() {
    report(watch.finallyAfter(inspection.events));
  }

  private void report(SharedDataMonitor.@Nullable Change change) {
    if (change == null) {
      return;
    }
    String who = "it";
    if (change.since() < inspection.events) {
      inspection.suspectsFrom = change.since();
      who = "it, or one of the " + (inspection.events - change.since()) + " events before it,";
    }
    throw finding(
        "%s changed %s. Such a change is not rolled back: keep what changes in an LP's own fields."
            .formatted(who, change.what()));
  }

  private Fatal finding(String what) {
    return new Fatal(where + ": " + what);
  }
}
