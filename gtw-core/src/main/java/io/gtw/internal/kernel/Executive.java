package io.gtw.internal.kernel;

import io.gtw.internal.codec.KindRegistry;
import io.gtw.internal.memory.Budget;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.memory.Slabs;
import io.gtw.internal.pool.Ledger;
import io.gtw.internal.pool.Strategy;
import io.gtw.internal.sync.GvtFlag;
import io.gtw.internal.sync.MessageQueue;
import io.gtw.internal.sync.Signals;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One run: what its workers share, and what the starting thread may ask of it. Unless a method says
 * otherwise, it is for that thread, while no worker is running.
 */
public final class Executive {
  /** What a worker needs beyond its share of twice the sequential peak: a slab of each size. */
  static final int RESERVE_BYTES = 32 << 10;

  public final Inlet inlet;
  final Settings settings;
  final Client client;
  final @Nullable Lp<?>[] lps;
  final int[] owners;
  final Worker[] workers;
  final MessageQueue[] queues;
  final Signals signals;
  final GvtFlag flag;
  final KindRegistry kinds = new KindRegistry();
  final Nursery nursery = new Nursery();
  final Memberships memberships = new Memberships();

  /** A new group counts its sends from here, so that they follow those of any that has gone. */
  final AtomicLong groupSends = new AtomicLong();

  /** Any worker may set it, and an intermission reads it. */
  boolean mayHaveDeleted;

  final Budget budget;
  final Slabs slabs;
  final Strategy strategy;
  final Collector collector;
  final Intermission intermission = new Intermission(this);

  /** The policy that each LP last chose, in any mode, since a run may be resumed in another. */
  final Map<Integer, Conduct> chosenConducts = new ConcurrentHashMap<>();

  /** How many of the workers run; the rest have no LPs. These three change only at a cut. */
  volatile int active;

  Channels channels;
  long migrations;

  /** Set before the start. */
  @Nullable Survey census;

  @Nullable Image image;
  @Nullable Duration pauseEvery;

  /** The simulated time from which the run started. */
  double origin;

  /** What the supervisor wants of the workers; they look at each tick. */
  volatile boolean surveyed;

  volatile boolean recorded;

  /** Whether the workers are taking turns on one thread, so that their times mean nothing. */
  volatile boolean warmingUp;

  /** No event from here on may run. It changes only in an intermission. */
  final Instant end = Instant.never();

  /** Asked before each GVT round. The pool study sets it before the start, to space them out. */
  BooleanSupplier mayStartGvt = () -> true;

  /** When the first event could run, by {@link System#nanoTime}; 0 before that. */
  volatile long startedAt;

  /** Who may still touch the memory: the starting thread, and a crew while it runs. */
  private final AtomicInteger users = new AtomicInteger(1);

  /** Takes the LPs, and for each the worker that owns it. */
  public Executive(Settings settings, Client client, Lp<?>[] lps, int[] owners) {
    this.settings = settings;
    this.client = client;
    this.lps = lps;
    this.owners = owners;
    int count = settings.workers();
    active = settings.workersAtFirst();
    workers = new Worker[count];
    queues = new MessageQueue[count];
    Arrays.setAll(queues, i -> new MessageQueue(count));
    signals = new Signals(queues);
    flag = new GvtFlag(count);
    channels = new Channels(settings.lookahead(), owners, queues);
    budget = new Budget(settings.memory());
    slabs = new Slabs(budget, count);
    Strategy pools = settings.pools().apply(slabs);
    strategy = settings.checked() ? new Ledger(pools, slabs) : pools;
    collector = new Collector(client, count, settings.isPaced());
    inlet = new Inlet(this);
  }

  int ownerOf(int id) {
    return id >= 0 && id < owners.length ? owners[id] : Ids.ownerOf(id, active);
  }

  Worker workerOf(int id) {
    return workers[ownerOf(id)];
  }

  /** Whether one worker runs every event for good. One that was asked to speculate does so. */
  boolean isSequential() {
    return active == 1 && (workers.length > 1 || !settings.protocol().speculates());
  }

  /** Before the start: shows an observer every event. */
  public void observe(Survey.Observer observer) {
    census = new Survey(observer, 0);
  }

  /** Makes the workers stop at a cut after this much wall time, with the ending PAUSED. */
  public void pauseEvery(Duration period) {
    pauseEvery = period;
  }

  /** Before the start: goes on from an image, whose LPs of the start are the ones given. */
  public void resumeFrom(Image saved) {
    image = saved;
    mayHaveDeleted = true;
    origin = saved.cut().time();
    inlet.resumeFrom(saved);
    intermission.resumeFrom(saved);
  }

  /** Once the workers have stopped, and before the LPs are finished. */
  public Image image() {
    return intermission.image();
  }

  /** Ends the run at the earliest point that is possible. Any thread may call this. */
  public void interrupt() {
    intermission.interrupt();
  }

  /** Sets how far the workers go when they are next run: over all events before a time. */
  public void aimAt(double time) {
    intermission.aimAt(time);
  }

  /** Does what the workers have all stopped for, and says whether they should go on. */
  boolean intermission() {
    return intermission.run();
  }

  /** Once the workers have reached their aim, applies the last effects and sums up. */
  Outcome finish(boolean pinned) {
    collector.poll();
    collector.precision.reach(lastEventTime());
    inlet.takeEarliest();
    return new Outcome(
        intermission.ending(),
        time(),
        active,
        counts(),
        intermission.seconds(),
        budget.peak(),
        pinned,
        0);
  }

  Counts counts() {
    Counts counts = new Counts();
    Arrays.stream(workers).forEach(worker -> counts.add(worker.counts));
    return counts;
  }

  /** The time of the end or stop; or, if no event is left, of the last event. */
  public double time() {
    return intermission.ending() == Outcome.Ending.NO_EVENTS ? lastEventTime() : end.time();
  }

  double lastEventTime() {
    double last = 0;
    for (Worker worker : workers) {
      last = Math.max(last, worker.history.lastCommittedTime());
      last = Math.max(last, worker.dispatcher.lastSafeTime);
    }
    return last;
  }

  public boolean isStopped() {
    return intermission.ending() == Outcome.Ending.REQUESTED
        || intermission.ending() == Outcome.Ending.INTERRUPTED;
  }

  public double nextEventTime() {
    double next = inlet.earliest();
    for (Worker worker : workers) {
      next = Math.min(next, worker.deadLetters.firstOtherTime());
    }
    // With only dead letters left, the latest is the one that is sure to be there.
    return next != Instant.NEVER
        ? next
        : Arrays.stream(workers)
            .mapToDouble(worker -> worker.dispatcher.firstLiveTime())
            .filter(Double::isFinite)
            .max()
            .orElse(Instant.NEVER);
  }

  public Lp<?> livingLp(int id) {
    Lp<?> lp = id < 0 ? null : workerOf(id).directory.living(id);
    if (lp == null) {
      throw new IllegalArgumentException("there is no LP " + id + " now");
    }
    return lp;
  }

  /** The simulated time that the wall clock stands for. Any thread may call this. */
  public double clockTime() {
    return Pacer.timeAt(this, System.nanoTime());
  }

  /** Hands every LP that is left to the client, in order of id. */
  public void finishLps() {
    double time = time();
    List<Lp<?>> created = new ArrayList<>();
    Arrays.stream(workers).forEach(worker -> created.addAll(worker.directory.others()));
    created.removeIf(lp -> lp.id < 0 || lp instanceof Ghost);
    created.sort(Comparator.comparingInt(lp -> lp.id));
    for (Lp<?> lp : lps) {
      if (lp != null) {
        collector.finish(lp, time);
      }
    }
    created.forEach(lp -> collector.finish(lp, time));
  }

  void addUser() {
    users.incrementAndGet();
  }

  /** The last user frees the memory, so a thread that is stuck in a handler keeps it valid. */
  public void leave() {
    if (users.decrementAndGet() > 0) {
      return;
    }
    inlet.close();
    slabs.close();
    for (Worker worker : workers) {
      if (worker != null) {
        worker.scratch.close();
        worker.pending.close();
      }
    }
  }
}
