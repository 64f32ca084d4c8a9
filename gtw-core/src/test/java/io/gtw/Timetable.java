package io.gtw;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** An LP that holds some state and acts on it at given times. */
final class Timetable<S> extends LogicalProcess<Timetable.Cue> {
  record Cue(int index) {}

  record Step<S>(double time, Consumer<Timetable<S>> action) {}

  final S state;
  @Shared private final List<Step<S>> steps = new ArrayList<>();
  @Shared private BiConsumer<S, Results> ending = (state, results) -> {};

  Timetable(S state) {
    this.state = state;
  }

  Timetable<S> at(double time, Consumer<S> action) {
    steps.add(new Step<>(time, lp -> action.accept(lp.state)));
    return this;
  }

  Timetable<S> deletedAt(double time) {
    steps.add(new Step<>(time, Timetable::delete));
    return this;
  }

  Timetable<S> finishing(BiConsumer<S, Results> ending) {
    this.ending = ending;
    return this;
  }

  /** A sequential simulation that ends at time 10, and can run once. */
  static Simulation of(Timetable<?>... lps) {
    return Simulation.of(lps.length, id -> lps[id]).workers(1).endTime(10);
  }

  @Override
  protected void start() {
    for (int i = 0; i < steps.size(); i++) {
      sendAt(id(), steps.get(i).time(), new Cue(i));
    }
    sendAt(id(), Double.MAX_VALUE, new Cue(-1));
  }

  @Override
  protected void handle(Cue cue) {
    steps.get(cue.index()).action().accept(this);
  }

  @Override
  protected void finish(Results results) {
    ending.accept(state, results);
  }
}
