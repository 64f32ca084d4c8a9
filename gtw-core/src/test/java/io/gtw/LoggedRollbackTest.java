package io.gtw;

import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.internal.digest.Fingerprint;
import io.gtw.internal.state.Measurement;
import io.gtw.internal.state.Scope;
import io.gtw.internal.state.ScopedThread;
import io.gtw.internal.state.Shape;
import io.gtw.internal.state.Trail;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoggedRollbackTest {
  abstract static class Node extends Probe.Wandering {
    abstract Churn churn();

    @Override
    void act() {
      output(id() + " " + churn().step(random()));
    }
  }

  static final class Reference extends Node {
    private final Churn.Plain churn = new Churn.Plain();

    @Override
    Churn churn() {
      return churn;
    }
  }

  static class Unmarked extends Node {
    private final Churn.Subject churn = new Churn.Subject();

    @Override
    Churn churn() {
      return churn;
    }
  }

  @SavedBy(Saving.COPY)
  static final class Copied extends Unmarked {}

  @SavedBy(Saving.PERIODIC)
  static final class Periodic extends Unmarked {}

  @SavedBy(Saving.INCREMENTAL)
  static final class Incremental extends Unmarked {}

  @SavedBy(Saving.REVERSE)
  static final class Reversed extends Unmarked implements Reversible<Probe.Tick> {
    /** Failing now and then makes the engine mix trails with copies. */
    @Override
    public void undo(Tick tick) {
      if (random().chance(0.05)) {
        throw new IllegalStateException();
      }
    }
  }

  private static Simulation nodes(Supplier<Node> node, int workers) {
    return Simulation.of(12, id -> node.get()).workers(workers).warmUp(5).endTime(400);
  }

  @ParameterizedTest
  @CsvSource({
    "COPY,2",
    "PERIODIC,3",
    "INCREMENTAL,2",
    "INCREMENTAL,3",
    "REVERSE,2",
    "REVERSE,3",
  })
  void underRollbackContainersActAsTheJdksAndTotalsKeepTheirBits(Saving saving, int workers) {
    Supplier<Node> node =
        switch (saving) {
          case COPY -> Copied::new;
          case PERIODIC -> Periodic::new;
          case INCREMENTAL -> Incremental::new;
          default -> Reversed::new;
        };

    Answer optimistic = Answer.afterRollbacks(nodes(node, workers));

    assertThat(optimistic.lines()).isEqualTo(Answer.of(nodes(Reference::new, 1)).lines());
    assertThat(optimistic).isEqualTo(Answer.of(nodes(node, 1)));
  }

  @Test
  void theModelCheckFindsNothingInThem() {
    assertThat(Simulation.of(3, id -> new Unmarked()).warmUp(5).endTime(40).check()).isPositive();
  }

  @Test
  void anLpThatHoldsThemAllIsFlat() {
    assertThat(Shape.of(Unmarked.class).isFlat()).isTrue();
  }

  /** A trail that aborts the event at a chosen record. */
  static final class ShortTrail implements Scope, Trail {
    @Override
    public void made(Measurement statistic) {}

    @Override
    public void loops() {}

    static final class Abort extends Error {}

    final Deque<Runnable> undos = new ArrayDeque<>();
    double now;
    int room;

    @Override
    public void keep(long[] cells, int from, int count) {
      long[] old = Arrays.copyOfRange(cells, from, from + count);
      onUndo(() -> System.arraycopy(old, 0, cells, from, count));
    }

    @Override
    public void onUndo(Runnable undo) {
      if (undos.size() == room) {
        throw new Abort();
      }
      undos.push(undo);
    }

    @Override
    public double now() {
      return now;
    }

    @Override
    public double warmUp() {
      return 1;
    }

    @Override
    public Trail trail() {
      return this;
    }

    /** Says whether the event ran to its end. */
    boolean attempt(int records, Runnable event) {
      undos.clear();
      room = records;
      try {
        event.run();
        return true;
      } catch (Abort e) {
        return false;
      }
    }
  }

  @Test
  void anEventAbortedAtAnyRecordIsUndoneToTheSameDigest() throws Exception {
    FutureTask<Void> task = new FutureTask<>(LoggedRollbackTest::abortAtEveryRecord, null);
    new ScopedThread(task, "aborting").start();
    task.get();
  }

  private static void abortAtEveryRecord() {
    ShortTrail trail = new ShortTrail();
    ScopedThread.enter(trail);
    Fingerprint fingerprint = new Fingerprint(object -> {});
    Churn subject = new Churn.Subject();
    for (int seed = 0; seed < 300; seed++) {
      long each = seed;
      Runnable event = () -> subject.step(RandomStream.of(each));
      long before = fingerprint.of(subject);
      trail.now = seed / 8.0;
      boolean completed = false;
      for (int records = 0; !completed; records++) {
        completed = trail.attempt(records, event);
        trail.undos.forEach(Runnable::run);
        assertThat(fingerprint.of(subject))
            .as("event %s, record %s", seed, records)
            .isEqualTo(before);
      }
      trail.attempt(Integer.MAX_VALUE, event);
      assertThat(fingerprint.of(subject)).isNotEqualTo(before);
    }
  }
}
