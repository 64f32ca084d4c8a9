package io.gtw.internal.commit;

import io.gtw.internal.balance.Activity;
import io.gtw.internal.base.EventKey;
import io.gtw.internal.base.Failure;
import io.gtw.internal.base.Ids;
import io.gtw.internal.base.Misuse;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.sync.Signals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.locks.LockSupport;
import org.jctools.queues.atomic.MpscLinkedAtomicQueue;

/**
 * Merges the workers' committed effects into event order, and applies them. It belongs to the
 * thread that started the run; workers call only {@link #accept} and {@link #hurry}, and the queue
 * publishes what they hand over.
 */
public final class Collector {
  private static final int MOST_NAMED = 12;

  /** All of one worker's effects before an instant that it has not delivered before. */
  public record Delivery(
      int worker,
      List<Effect> effects,
      double time,
      int step,
      Activity activity,
      double nextTime) {}

  final EffectSink sink;
  public final ClockResolution resolution;
  private final boolean paced;
  private volatile Thread thread = Thread.currentThread();
  private final Queue<Delivery> deliveries = new MpscLinkedAtomicQueue<>();
  private final Delivery[] latest;
  private final boolean[] answered;

  /** Those yet to deliver at all. They hold what their LPs did in the first starts. */
  private final BitSet unheard = new BitSet();

  private final List<Effect> waiting = new ArrayList<>();
  private final Instant reached = new Instant(0, 0);
  private final SortedSet<Integer> traced = new TreeSet<>();
  private double tracedTime;
  private volatile boolean hurried;

  public Collector(EffectSink sink, int workers, boolean paced) {
    this.paced = paced;
    this.sink = sink;
    resolution = new ClockResolution(sink);
    latest = new Delivery[workers];
    answered = new boolean[workers];
    Arrays.setAll(latest, worker -> new Delivery(worker, List.of(), 0, 0, Activity.NONE, 0));
    unheard.set(0, workers);
  }

  public void accept(Delivery delivery) {
    deliveries.add(delivery);
    if (hurried || paced) {
      wake();
    }
  }

  /** Asks for the next tick at once, since effects are piling up. */
  void hurry() {
    hurried = true;
    wake();
  }

  /** Makes the calling thread the one that collects. */
  public void adopt() {
    thread = Thread.currentThread();
  }

  public void wake() {
    LockSupport.unpark(thread);
  }

  public boolean takeHurry() {
    boolean was = hurried;
    hurried = false;
    return was;
  }

  /** Applies what can be, and says whether every worker has answered the last tick. */
  public boolean poll() {
    for (Delivery next = deliveries.poll(); next != null; next = deliveries.poll()) {
      latest[next.worker()] = next;
      answered[next.worker()] = true;
      unheard.clear(next.worker());
      waiting.addAll(next.effects());
    }
    reached.set(Instant.NEVER, Integer.MAX_VALUE);
    boolean all = true;
    for (Delivery delivery : latest) {
      reached.lowerTo(delivery.time(), delivery.step());
      all &= answered[delivery.worker()] || delivery.time() == Instant.NEVER;
    }
    if (unheard.isEmpty()) {
      applyReached();
    }
    return all;
  }

  /** Asks every worker for a delivery. */
  public void tick(Signals signals) {
    Arrays.fill(answered, false);
    signals.tick();
  }

  /** The sort is stable, so the effects of one event keep their order. */
  private void applyReached() {
    waiting.sort(Comparator.comparing(effect -> effect.key));
    int applied = 0;
    for (Effect effect : waiting) {
      if (!reached.isAfter(effect.key.time(), effect.key.step())) {
        break;
      }
      effect.apply(this);
      applied++;
    }
    waiting.subList(0, applied).clear();
  }

  public double time() {
    return reached.time();
  }

  /** In a paced run, the time of the earliest event that is known not to have committed. */
  public double nextTime() {
    return Arrays.stream(latest).mapToDouble(Delivery::nextTime).min().orElseThrow();
  }

  public List<Activity> activities() {
    return Arrays.stream(latest).map(Delivery::activity).toList();
  }

  /** Notes a zero-delay send close to the limit. */
  public void trace(EventKey key) {
    if (key.time() != tracedTime) {
      traced.clear();
      tracedTime = key.time();
    }
    traced.add(key.target());
  }

  /** Ends the run with the failure of a safe event, and with a further sentence if there is one. */
  void fail(Failure failure, String sentence) {
    throw sentence.isEmpty() ? explain(failure) : explain(failure).withLine(sentence);
  }

  /** Adds to a zero-delay loop's failure the LPs of its last steps. */
  private Failure explain(Failure failure) {
    if (!(failure.getCause() instanceof Misuse.ZeroDelayLoop)) {
      return failure;
    }
    List<String> names = traced.stream().limit(MOST_NAMED).map(Ids::describe).toList();
    String more =
        traced.size() > MOST_NAMED ? " and " + (traced.size() - MOST_NAMED) + " more" : "";
    return new Failure(
        failure.getMessage() + ". The last steps went through " + String.join(", ", names) + more,
        failure.getCause());
  }
}
