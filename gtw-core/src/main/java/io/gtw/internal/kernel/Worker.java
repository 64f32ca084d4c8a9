package io.gtw.internal.kernel;

import io.gtw.internal.codec.Kinds;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.memory.Scratch;
import io.gtw.internal.pool.BufferPools;
import io.gtw.internal.queue.EventQueue;
import io.gtw.internal.sync.Signals;

/**
 * One worker: its parts, and its loop. The parts are made in the order of their fields, and each
 * takes from here those before it that it needs.
 */
class Worker {
  final int id;
  final Executive executive;
  final Counts counts = new Counts();
  final Scratch scratch = new Scratch();
  final Kinds kinds;
  final Outbox outbox;
  final BufferPools pools;
  final History history;
  final Directory directory;
  final EventQueue pending;
  final GvtReporter gvt;
  final Throttle throttle;
  final Detours detours;
  final Promises promises;
  final Horizon horizon;
  final Effects effects;
  final Retractions retractions;
  final Overflow overflow;
  final Context context;
  final Savers savers;
  final CancelQueue cancels = new CancelQueue();
  final Rollback rollback;
  final Inbox inbox;
  final DeadLetters deadLetters;
  final Thrift thrift;
  final Dispatcher dispatcher;
  final Meter meter;

  private final Signals signals;
  private final boolean paced;
  private long signalled;
  private boolean deliveryDue;
  private boolean stalled;

  Worker(Executive executive, int id) {
    this.id = id;
    this.executive = executive;
    signals = executive.signals;
    paced = executive.settings.isPaced();
    kinds = new Kinds(executive.kinds);
    outbox = new Outbox(id, executive.queues);
    pools = executive.strategy.poolsOf(id, outbox);
    history = new History(executive.budget, pools);
    directory = new Directory(this);
    pending = new EventQueue(directory::loadAhead);
    gvt = new GvtReporter(this);
    throttle = new Throttle(executive);
    detours = new Detours(this);
    promises = new Promises(this);
    horizon = new Horizon(this);
    effects = new Effects(this);
    retractions = new Retractions(this);
    overflow = new Overflow(this);
    context = new Context(this);
    savers = new Savers(this);
    rollback = new Rollback(this);
    inbox = new Inbox(this);
    deadLetters = new DeadLetters(this);
    thrift = new Thrift(this);
    meter = new Meter(this);
    Inspection inspection = executive.settings.inspection();
    if (inspection != null) {
      dispatcher = new Inspector(this, inspection);
    } else {
      dispatcher =
          executive.settings.checked()
              ? new CheckedWorker.CheckedDispatcher(this)
              : new Dispatcher(this);
    }
  }

  /** One turn of the loop. Says whether it got anywhere. */
  final boolean step() {
    boolean busy = obeySignals();
    busy |= readFlag();
    busy |= receive();
    cancel();
    busy |= process();
    publish();
    busy |= report();
    return busy;
  }

  /** Whether to leave the loop, for an intermission. */
  final boolean isPaused() {
    return Signals.isPaused(signals.read());
  }

  boolean obeySignals() {
    long before = signalled;
    signalled = signals.read();
    if (signalled == before) {
      return false;
    }
    if (Signals.shortages(signalled) != Signals.shortages(before)) {
      thrift.hearShortage(signals.starvedAt());
    }
    if (Signals.ticks(signalled) != Signals.ticks(before)) {
      if (paced) {
        admitFromOutside();
      }
      effects.deliver();
      pools.trim();
      gvt.want();
    }
    return true;
  }

  /** Must come before {@link #receive}: a report covers only what was published before the flag. */
  boolean readFlag() {
    boolean advanced = gvt.readFlag();
    if (advanced) {
      collectFossils();
    }
    boolean moved = horizon.window.refresh();
    gvt.raiseFlagIf(
        stalled || throttle.wantsGvt(history.entries()) || horizon.window.wantsGvt(context.now));
    return advanced || moved;
  }

  private void collectFossils() {
    meter.gvtAdvanced();
    history.collect(gvt.value());
    effects.advance();
    detours.deferred.putBack();
    deliveryDue = paced;
    if (horizon.advance()) {
      signals.pause();
    }
  }

  /** Takes the events that have been injected, and learns from when on more may come. */
  final void admitFromOutside() {
    Inlet.Arrivals arrivals = executive.inlet.takeFor(id);
    arrivals.events().forEach(copy -> context.sender.sendFromOutside(scratch.load(copy)));
    if (paced) {
      horizon.setPace(arrivals.gate());
      gvt.noteWork(1);
    }
  }

  /** Whether the run does without this worker for now. It then has no LPs. */
  final boolean isResting() {
    return id >= executive.active;
  }

  /** Takes an LP from another worker, at a cut. */
  final void adopt(Lp<?> lp) {
    lp.context = context;
    lp.lastEntry = Lp.NO_ENTRY;
    savers.adopt(lp);
  }

  /** Called at a cut, when LPs have moved. */
  final void regroup() {
    promises.rewire();
    horizon.window.rewire();
    effects.deliver();
  }

  /** Ends an intermission. */
  final void resume(Instant from) {
    gvt.reset(from);
    // GVT may have reached the gate unseen, and the pacer raises that only when it is told so.
    deliveryDue = paced;
    promises.reset();
    horizon.advance();
  }

  boolean receive() {
    boolean received = inbox.drain();
    gvt.noteWork(received ? 1 : 0);
    return received;
  }

  void cancel() {
    rollback.cancelAll();
    thrift.tidy();
  }

  boolean process() {
    int wanted = batch();
    horizon.update();
    boolean released = detours.release();
    if (released) {
      horizon.update();
      gvt.noteWork(1);
    }
    int done = overflow.isEmpty() ? run(wanted) : 0;
    boolean wasStalled = stalled;
    stalled = done < wanted || wanted == 0;
    throttle.adapt(counts, history.entries(), gvt.value().time(), horizon.window.width());
    gvt.noteWork(done);
    return done > 0 || released || stalled != wasStalled || gvt.noteIdle(dispatcher.earliest());
  }

  private int run(int most) {
    Survey survey = meter.survey;
    return survey == null ? dispatcher.run(most, signalled) : survey.run(this, most, signalled);
  }

  int batch() {
    return effects.isBacklogged() ? 0 : throttle.batch();
  }

  /** Must come before {@link #report}, so that what SendMin then forgets is on its way. */
  void publish() {
    outbox.publish();
    promises.announce();
    if (deliveryDue) {
      deliveryDue = false;
      effects.deliver();
    }
  }

  boolean report() {
    if (!gvt.isReportDue() || !overflow.isEmpty()) {
      return false;
    }
    gvt.report(dispatcher.earliest());
    return true;
  }
}
