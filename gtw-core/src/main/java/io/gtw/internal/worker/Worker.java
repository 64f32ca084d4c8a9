package io.gtw.internal.worker;

import io.gtw.internal.balance.Activity;
import io.gtw.internal.base.Counts;
import io.gtw.internal.base.CurrentEvent;
import io.gtw.internal.base.Placement;
import io.gtw.internal.base.Settings;
import io.gtw.internal.codec.Kinds;
import io.gtw.internal.commit.Collector;
import io.gtw.internal.commit.Effect;
import io.gtw.internal.commit.Effects;
import io.gtw.internal.gvt.DeferredEvents;
import io.gtw.internal.gvt.GvtReporter;
import io.gtw.internal.gvt.Horizon;
import io.gtw.internal.gvt.LookaheadWindow;
import io.gtw.internal.gvt.Throttle;
import io.gtw.internal.kernel.Context;
import io.gtw.internal.kernel.DeadLetters;
import io.gtw.internal.kernel.Directory;
import io.gtw.internal.kernel.Dispatcher;
import io.gtw.internal.kernel.EventProcessor;
import io.gtw.internal.kernel.HandlerFailures;
import io.gtw.internal.kernel.History;
import io.gtw.internal.kernel.Invoker;
import io.gtw.internal.kernel.Lp;
import io.gtw.internal.kernel.Population;
import io.gtw.internal.kernel.Rollback;
import io.gtw.internal.kernel.RunawayGuard;
import io.gtw.internal.kernel.Sender;
import io.gtw.internal.mail.CancelQueue;
import io.gtw.internal.mail.Inbox;
import io.gtw.internal.mail.InjectionQueue;
import io.gtw.internal.mail.Outbox;
import io.gtw.internal.mail.Overflow;
import io.gtw.internal.mail.Router;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.memory.Scratch;
import io.gtw.internal.policy.LazyCancellation;
import io.gtw.internal.policy.RiskFreeSends;
import io.gtw.internal.pool.BufferPools;
import io.gtw.internal.pool.CheckedStrategy;
import io.gtw.internal.queue.EventQueue;
import io.gtw.internal.saving.PeriodicSavers;
import io.gtw.internal.saving.SaverChoice;
import io.gtw.internal.service.Promises;
import io.gtw.internal.service.Retractions;
import io.gtw.internal.sync.Signals;
import java.util.List;

/**
 * One worker: its loop, and the one place where its parts are wired together. The parts are public
 * for the sake of a barrier, where one thread has all workers to itself. The loop's phases are
 * protected so that tests and benchmarks can interleave them.
 */
public class Worker {
  public final int id;
  public final Counts counts = new Counts();
  public final Scratch scratch = new Scratch();
  public final Kinds kinds;
  public final Outbox outbox;
  public final Inbox inbox;
  public final Overflow overflow;
  public final BufferPools pools;
  public final History history;
  public final CurrentEvent current;
  public final Directory directory;
  public final EventQueue pending;
  public final DeferredEvents deferred;
  public final GvtReporter gvt;
  public final Horizon horizon;
  public final Router router;
  public final Effects effects;
  public final LazyCancellation lazy;
  public final RiskFreeSends riskFree;
  public final Retractions retractions;
  public final Promises promises;
  public final RunawayGuard runaways;
  public final Invoker invoker;
  public final SaverChoice savers;
  public final Rollback rollback;
  public final DeadLetters deadLetters;
  public final Cancelback cancelback;
  public final EventProcessor processor;
  public final Dispatcher dispatcher;
  public final Meter meter;
  final CancelQueue cancels;

  private final SharedState shared;
  private final Signals signals;
  private final Throttle throttle;
  private final Context context;
  private final FossilCollector fossils;
  private final boolean paced;
  private long signalled;
  private long roundBegan;
  private boolean deliveryDue;
  private boolean stalled;

  public Worker(SharedState shared, int id) {
    this.id = id;
    this.shared = shared;
    Settings settings = shared.settings;
    Placement placement = shared.placement;
    Population population = shared.population;
    signals = shared.signals;
    paced = settings.isPaced();
    kinds = new Kinds(shared.kinds);
    outbox = new Outbox(id, shared.queues);
    cancels = new CancelQueue(id, outbox);
    pools = shared.strategy.poolsOf(id, outbox);
    history = new History(shared.budget, pools);
    current = new CurrentEvent(history.journal);
    directory = new Directory(population, settings.seed(), history, this::context);
    pending = new EventQueue(directory::loadAhead);
    deferred = new DeferredEvents(pending, counts);
    inbox = new Inbox(id, shared.queues, pending, cancels, pools, outbox);
    overflow = new Overflow(shared.budget, signals);

    gvt = new GvtReporter(id, shared.flag, settings.mayStartGvt(), signals, outbox.sendMin, counts);
    throttle = new Throttle(settings, placement);
    var window = new LookaheadWindow(id, settings, placement, shared.channels, gvt.value());
    horizon = new Horizon(settings, gvt.value(), shared.end, window, throttle, history, deferred);
    router = new Router(id, current, pools, pending, outbox, overflow, horizon, window);
    effects = new Effects(settings.workers(), current, horizon, shared.collector, gvt.value());
    lazy = new LazyCancellation(current, cancels, counts);
    riskFree = new RiskFreeSends(current, router, pools, horizon, deferred);
    retractions = new Retractions(current, pending, pools, deferred, gvt.value());
    promises = new Promises(id, current, settings.lookahead(), shared.channels, effects);

    var sender =
        new Sender(
            id, current, placement, settings.lookahead(), kinds, scratch, router, lazy, riskFree);
    runaways = new RunawayGuard(current, counts);
    invoker = new Invoker(current, sender, kinds, runaways, population.client, settings.warmUp());
    var periodic = new PeriodicSavers(shared.budget, history, invoker, kinds, scratch);
    savers = new SaverChoice(settings, population.client, periodic, counts);
    context = contextWith(sender);
    boolean diagnosed = settings.diagnosed();
    rollback =
        new Rollback(
            diagnosed, history, current, directory, pending, cancels, retractions, lazy, counts);
    deadLetters = new DeadLetters(population, directory, pending, pools, retractions, lazy);
    fossils = new FossilCollector(gvt, history, effects, directory, retractions, deadLetters);
    cancelback =
        new Cancelback(
            id,
            signals,
            shared.budget,
            pools,
            pending,
            deferred,
            history,
            periodic,
            gvt,
            horizon,
            throttle,
            rollback,
            retractions,
            counts);
    var failures =
        new HandlerFailures(current, sender, runaways, kinds, effects, horizon, cancelback::starve);
    processor =
        watched(
            new EventProcessor(
                pending, history, horizon, rollback, directory, invoker, failures, pools, counts));
    dispatcher =
        new Dispatcher(
            pending, signals, invoker, processor, rollback, failures, kinds, deferred, lazy,
            riskFree, context);
    meter = new Meter(counts, history, shared.sampler);
  }

  private Context contextWith(Sender sender) {
    return new Context(
        shared.placement.owners.length,
        current,
        sender,
        shared.settings,
        shared.placement,
        shared.population,
        directory,
        savers,
        promises,
        retractions,
        effects,
        horizon,
        counts);
  }

  private Context context() {
    return context;
  }

  private EventProcessor watched(EventProcessor plain) {
    if (shared.inspection != null) {
      return new Inspector(plain, shared.inspection, context, kinds);
    }
    return shared.settings.checked()
        ? CheckedWorker.checking(plain, (CheckedStrategy) shared.strategy)
        : plain;
  }

  /** One turn of the loop. Says whether it got anywhere. */
  public final boolean step() {
    boolean busy = obeySignals();
    busy |= readFlag();
    busy |= receive();
    cancel();
    busy |= process();
    publish();
    busy |= report();
    return busy;
  }

  private boolean obeySignals() {
    long before = signalled;
    signalled = signals.read();
    if (signalled == before) {
      return false;
    }
    if (Signals.shortages(signalled) != Signals.shortages(before)) {
      cancelback.hearShortage(signals.starvedAt());
    }
    if (Signals.ticks(signalled) != Signals.ticks(before)) {
      if (paced) {
        admitInjections();
      }
      deliverEffects();
      pools.trim();
      gvt.want();
    }
    return true;
  }

  /** Must come before {@link #receive}: a report covers only what was published before the flag. */
  protected boolean readFlag() {
    boolean advanced = gvt.readFlag();
    if (advanced) {
      onNewGvt();
    }
    boolean moved = horizon.window.refresh();
    gvt.raiseFlagIf(
        stalled || throttle.wantsGvt(history.entries()) || horizon.window.wantsGvt(current.now));
    return advanced || moved;
  }

  private void onNewGvt() {
    if (id == 0) {
      roundBegan = FlightEvents.gvtAdvanced(gvt.value().time(), roundBegan);
    }
    fossils.collect();
    deferred.putBack();
    deliveryDue = paced;
    if (horizon.advance()) {
      signals.pause();
    }
  }

  protected boolean receive() {
    boolean received = inbox.drain();
    gvt.noteWork(received ? 1 : 0);
    return received;
  }

  protected void cancel() {
    rollback.cancelAll();
    fossils.sweep();
    if (gvt.isCurrent()) {
      cancelback.undoIfNeeded();
    }
  }

  protected boolean process() {
    int wanted = batch();
    horizon.update();
    boolean released = dispatcher.releaseWithheld();
    if (released) {
      horizon.update();
      gvt.noteWork(1);
    }
    int done = overflow.isEmpty() ? run(wanted) : 0;
    boolean wasStalled = stalled;
    stalled = done < wanted || wanted == 0;
    throttle.adapt(counts, history.entries(), gvt.value().time(), horizon.window.width);
    gvt.noteWork(done);
    return done > 0 || released || stalled != wasStalled || gvt.noteIdle(dispatcher.earliest());
  }

  private int run(int most) {
    EventSampler sampler = meter.sampler;
    return sampler == null
        ? dispatcher.run(most, signalled)
        : sampler.run(dispatcher, pending, counts, most, signalled);
  }

  protected int batch() {
    return effects.isBacklogged() ? 0 : throttle.batch();
  }

  /** Must come before {@link #report}, so that what SendMin then forgets is on its way. */
  protected void publish() {
    outbox.publish();
    if (overflow.isEmpty() && lazy.isEmpty()) {
      promises.announce(gvt.value().time(), horizon.earliestWithheld.time());
    }
    if (deliveryDue) {
      deliveryDue = false;
      deliverEffects();
    }
  }

  protected boolean report() {
    if (!gvt.isReportDue() || !overflow.isEmpty()) {
      return false;
    }
    gvt.report(dispatcher.earliest());
    return true;
  }

  /** Whether to leave the loop, for a barrier. */
  public final boolean isPaused() {
    return Signals.isPaused(signals.read());
  }

  /** Whether the run does without this worker for now. It then has no LPs. */
  public final boolean isResting() {
    return id >= shared.placement.active;
  }

  /** Hands the collector every effect before GVT. A worker that rests will have no more. */
  public final void deliverEffects() {
    List<Effect> committed = effects.takeCommitted();
    directory.tidy();
    double time = isResting() ? Instant.NEVER : gvt.value().time();
    Activity activity = meter.read(shared.sampled);
    double next = paced ? earliestUncommitted() : Instant.NEVER;
    shared.collector.accept(
        new Collector.Delivery(id, committed, time, gvt.value().step(), activity, next));
  }

  private double earliestUncommitted() {
    double next = Math.min(deferred.earliestToRun(), history.earliestTime());
    return gvt.value().isAfter(horizon.lastSafe) ? next : Math.min(next, horizon.lastSafe.time());
  }

  /** Takes the events that have been injected, and learns from when on more may come. */
  public final void admitInjections() {
    InjectionQueue.Arrivals arrivals = shared.injections.takeFor(id);
    arrivals.events().forEach(copy -> router.sendFromOutside(scratch.load(copy)));
    if (paced) {
      horizon.setPace(arrivals.gate());
      gvt.noteWork(1);
    }
  }

  /** Takes an LP from another worker, at a cut. */
  public final void adopt(Lp<?> lp) {
    directory.adopt(lp);
    savers.adopt(lp);
  }

  /** Called at a cut, when LPs have moved. */
  public final void rewire() {
    promises.rewire();
    horizon.window.rewire();
    deliverEffects();
  }

  /** Called at the end of a barrier. */
  public final void resume(Instant from) {
    gvt.reset(from);
    // GVT may have reached the gate unseen, and the pacer raises that only when it is told so.
    deliveryDue = paced;
    promises.reset();
    horizon.advance();
  }
}
