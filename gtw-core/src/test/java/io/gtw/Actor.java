package io.gtw;

import java.util.ArrayList;
import java.util.List;

/**
 * An LP of a random model, and the engine as its world. The reference simulator uses the same
 * objects, but only as holders of state.
 */
abstract class Actor extends LogicalProcess<Script.Note> implements World {
  final Script script;
  final int parent;
  int friend = -1;
  long checksum;
  double promised;
  boolean conservative;

  Actor(Script script, int parent) {
    this.script = script;
    this.parent = parent;
  }

  /** Folds a value into the state, and gives a checksum that depends on all of that state. */
  abstract long absorb(long value);

  /** The handle that the LP keeps, if its kind of state has room for one. */
  EventHandle handle() {
    return null;
  }

  @Override
  protected void handle(Script.Note note) {
    script.handle(this, this, note);
  }

  void keep(EventHandle handle) {}

  /** How much it has added to counters, most of which have left its state. */
  long packets() {
    return 0;
  }

  /** Gives up what the LP has gathered for a commit action, if its kind of state gathers any. */
  List<Long> takeBatch() {
    return new ArrayList<>();
  }

  @Override
  protected void start() {
    script.start(this, this);
  }

  @Override
  protected void finish(Results results) {
    results.put("LP " + id(), script.finish(this, this));
  }

  @Override
  public int self() {
    return id();
  }

  @Override
  public double time() {
    return now();
  }

  @Override
  public RandomStream stream() {
    return random();
  }

  @Override
  public void post(int to, double delay, Object message) {
    send(to, delay, message);
  }

  @Override
  public EventHandle postRetractable(int to, double delay, Object message) {
    return schedule(to, delay, message);
  }

  @Override
  public void withdraw(EventHandle handle) {
    retract(handle);
  }

  @Override
  public void setMember(int group, boolean member) {
    if (member) {
      join(group);
    } else {
      leave(group);
    }
  }

  @Override
  public void cast(int group, double delay, Object message) {
    multicast(group, delay, message);
  }

  @Override
  public void spawn(double delay, Actor child) {
    create(delay, child);
  }

  @Override
  public void die() {
    delete();
  }

  @Override
  public void write(String line) {
    if (line.hashCode() % 2 == 0) {
      output(line);
    } else {
      Trial.Lines lines = script.lines;
      List<Long> batch = takeBatch();
      onCommit(
          () -> {
            lines.add(line + batch);
            batch.clear();
            lines.batches.add(batch);
          });
    }
  }

  @Override
  public void stop() {
    requestStop();
  }

  @Override
  public void pledge(int to, double time) {
    promise(to, time);
  }

  @Override
  public void choose(Policy policy) {
    setPolicy(policy);
  }

  /** The LP's timer, if its kind of state has room for one. */
  EventTimer alarm() {
    return null;
  }

  @Override
  public void setAlarm(double delay, Object message) {
    if (message == null) {
      alarm().cancel();
    } else {
      alarm().set(delay, message);
    }
  }

  @Override
  public boolean isAlarmSet() {
    return alarm().isSet();
  }
}
