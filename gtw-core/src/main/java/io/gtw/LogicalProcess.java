package io.gtw;

import io.gtw.internal.base.EventKey;
import io.gtw.internal.kernel.Lp;
import io.gtw.internal.kernel.Lps;
import io.gtw.internal.kernel.Services;
import io.gtw.internal.launch.Outputs;

/**
 * One part of a simulated system: an object whose fields are its state, and which affects other LPs
 * only by sending them messages.
 *
 * <p>A message is a record or an enum constant, and is copied when it is sent. The engine saves and
 * restores an LP's fields by itself. A handler may run more than once and be undone, so it must not
 * touch anything outside the LP except through the methods of this class.
 *
 * @param <M> what this LP receives: a record, or a sealed family of records
 */
public abstract class LogicalProcess<M> extends Lp<M> {
  /** Makes an LP. Its id, clock and random stream exist from {@link #start} on. */
  protected LogicalProcess() {}

  /** Sends the first messages. Runs at time 0, or for a created LP at the time of its creation. */
  @Override
  protected void start() {}

  /** Handles one message, at the time {@link #now}. */
  @Override
  protected abstract void handle(M message);

  /**
   * Adds this LP's figures to the run's. Runs once, on the thread that started the run: for a
   * deleted LP when its deletion commits, and for the others at the end, in order of id.
   */
  protected void finish(Results results) {}

  /** This LP's number. Those of the LPs that a run starts with are 0 to {@code lpCount() - 1}. */
  protected final int id() {
    return Services.id(this);
  }

  /** How many LPs the run started with. */
  protected final int lpCount() {
    return Services.lpCount(this);
  }

  /** The simulated time of the message being handled; in {@link #finish}, of this LP's end. */
  protected final double now() {
    return Lps.time(this);
  }

  /** This LP's own random stream, which rolls back with it. */
  protected final RandomStream random() {
    Loops.check();
    return new RandomStream(Services.random(this));
  }

  /** Sends a message that arrives after a delay of zero or more; an infinite delay means never. */
  protected final void send(int to, double delay, Object message) {
    Services.send(this, to, delay, message);
  }

  /** Sends a message that arrives at a time that is now or later. */
  protected final void sendAt(int to, double time, Object message) {
    Services.sendAt(this, to, time, message);
  }

  /** Sends a message as {@link #send} does, and gives a handle with which to retract it. */
  protected final EventHandle schedule(int to, double delay, Object message) {
    EventKey key = Services.schedule(this, to, delay, message);
    return new EventHandle(key.target(), key.time(), key.rank(), key.serial());
  }

  /**
   * Withdraws a scheduled message. Any LP that holds the handle may do so; nothing happens if the
   * message has been handled or withdrawn already.
   */
  protected final void retract(EventHandle handle) {
    Services.retract(this, handle.key());
  }

  /** Makes a timer of this LP, to be kept in a field. A constructor may call this. */
  protected final EventTimer timer() {
    return new EventTimer(this);
  }

  /** Joins a multicast group. A group is any number from 0 to 1,000,000,000. */
  protected final void join(int group) {
    Services.join(this, group);
  }

  /** Leaves a multicast group. Messages that the group has already sent still arrive. */
  protected final void leave(int group) {
    Services.leave(this, group);
  }

  /** Sends a message, after a delay, to each LP that is now a member of a group. */
  protected final void multicast(int group, double delay, Object message) {
    Services.multicast(this, group, delay, message);
  }

  /**
   * Adds a new LP to the run after a delay. It gets an id of 2<sup>30</sup> or more, the same on
   * any number of workers, and can announce that id from its {@link #start}. The creator must keep
   * no reference to it.
   */
  protected final void create(double delay, LogicalProcess<?> process) {
    Services.create(this, delay, process);
  }

  /**
   * Ends this LP when the handler returns. It leaves its groups, and messages that reach it later
   * are dropped.
   */
  protected final void delete() {
    Services.delete(this);
  }

  /** Writes a line of the run's output. It appears once this event commits, in event order. */
  protected final void output(String line) {
    Services.output(this, Outputs.MAIN, line);
  }

  /** Writes a line to a further output, named as in {@code Simulation.output(channel, file)}. */
  protected final void output(String channel, String line) {
    Services.output(this, channel, line);
  }

  /**
   * Does something that cannot be undone, exactly once, if and when this event commits. Actions run
   * in event order on the thread that started the run. The LP has moved on by then, so an action
   * must use copies of the values that it needs, not the LP's fields.
   */
  protected final void onCommit(Runnable action) {
    Services.onCommit(this, action);
  }

  /**
   * Ends the run at this point of simulated time. Events of the same time and zero-delay depth as
   * this one still run, and none after them. The earliest request wins. With lookahead, the run
   * ends that much later.
   */
  protected final void requestStop() {
    Services.requestStop(this);
  }

  /**
   * Promises another LP to send it nothing that arrives before a time, which lets its worker run
   * that far without history. The pair needs a {@linkplain Simulation#lookahead(int, int, double)
   * lookahead} of its own. A send that breaks the promise fails in every mode.
   */
  protected final void promise(int to, double time) {
    Services.promise(this, to, time);
  }

  /**
   * Sets how this LP is synchronised from its next event on, unless the run's mode prescribes one
   * way for all.
   */
  protected final void setPolicy(Policy policy) {
    Services.setPolicy(this, policy.conduct);
  }

  /** Keeps a value for the {@link Reversible#undo} of this event. */
  protected final void remember(long value) {
    Services.remember(this, value);
  }

  /** In {@link Reversible#undo}, gives back what the event remembered, the last value first. */
  protected final long recall() {
    return Services.recall(this);
  }
}
