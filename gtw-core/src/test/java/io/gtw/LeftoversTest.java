package io.gtw;

import static io.gtw.Puppet.NOTE;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Memory follows what is alive. */
@Timeout(120)
class LeftoversTest {
  private static final Puppet.Note END = new Puppet.Note(1);

  /** Joins a group of its own and a common one, sets a far timer, and leaves it all behind. */
  static final class Listener extends LogicalProcess<Object> {
    final EventTimer guard = timer();
    final Counter heard = new Counter("heard");

    @Override
    protected void start() {
      join(0);
      join(1 + (int) now());
      guard.set(1e9, END);
      send(id(), 5, END);
    }

    @Override
    protected void handle(Object message) {
      if (message.equals(END)) {
        delete();
        join(1_000_000 + (int) now());
      } else {
        heard.increment();
      }
    }
  }

  private static Simulation station(double lastBirth) {
    return Puppet.of(
        1,
        lp -> lp.send(0, 1, NOTE),
        (lp, message) -> {
          lp.create(0.5, new Listener());
          lp.multicast(0, 0.25, NOTE);
          lp.send(0, lp.now() < lastBirth ? 1 : Double.POSITIVE_INFINITY, NOTE);
        });
  }

  @OnEveryEngine
  void deletedLpsLeaveNoMembershipsOrTimers(Engine engine) {
    Run run = engine.run(station(5000).memory(256 << 10).endTime(6000));

    // Each listener hears five multicasts, but for the last five, which hear 4, 3, 2, 1 and none.
    assertThat(run.results().count("heard")).isEqualTo(5 * 4995 + 10);
    assertThat(run.stopReason()).isEqualTo(StopReason.END_TIME);
  }

  @OnEveryEngine
  void whatOthersHaveSentThemGivesWayWhenMemoryIsShort(Engine engine) {
    Simulation model =
        Puppet.of(
            2,
            lp -> lp.send(lp.id(), 1, NOTE),
            (lp, message) -> {
              if (lp.id() == 1) {
                lp.delete();
              } else {
                lp.send(1, 1e9, END);
                lp.send(0, 1, message);
              }
            });

    assertThat(engine.run(model.memory(256 << 10).endTime(10_000)).committedEvents())
        .isEqualTo(10_000);
  }

  @Test
  void theyLeaveThemAfterACheckpointTooAndEmptyGroupsGo(@TempDir Path folder) {
    Path early = folder.resolve("early");
    Path late = folder.resolve("late");
    station(5000).checkpoint(Checkpointing.to(early)).runUntil(20.75);
    Run resumed =
        station(5000)
            .resume(Checkpoint.read(early))
            .checkpoint(Checkpointing.to(late))
            .runUntil(4000.75);

    assertThat(resumed.digest()).isEqualTo(station(5000).runUntil(4000.75).digest());
    // Each of the 256 registrars of created LPs takes a few bytes once it has been used.
    assertThat(late.toFile().length()).isLessThan(early.toFile().length() + 256 * 12);
  }

  @OnEveryEngine
  void aGroupThatHasGoneAndComesBackKeepsTheOrderOfItsMulticasts(Engine engine) {
    Simulation model =
        Puppet.of(
            1,
            lp -> lp.send(0, 1, NOTE),
            (lp, message) -> {
              if (!message.equals(NOTE)) {
                lp.output("" + ((Puppet.Note) message).number());
              } else if (lp.now() <= 600) {
                int group = (int) lp.now() % 300;
                lp.join(group);
                lp.multicast(group, 1000 + group - lp.now(), new Puppet.Note((int) lp.now()));
                if (lp.now() <= 300) {
                  lp.multicast(group, 1000 + group - lp.now(), new Puppet.Note((int) -lp.now()));
                }
                lp.leave(group);
                lp.send(0, 1, NOTE);
              }
            });

    assertThat(engine.output(model).subList(3, 9))
        .containsExactly("1", "-1", "301", "2", "-2", "302");
  }

  @OnEveryEngine
  void aSessionStepsOverWhatDeletedLpsSentThemselves(Engine engine) {
    try (Session session = engine.on(station(3)).open()) {
      session.advanceTo(100);

      assertThat(session.nextEventTime()).isEqualTo(3.5 + 1e9);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void waitingOutputIsBoundedInBytes(boolean byAction) {
    for (Engine engine : Engine.values()) {
      AtomicLong latest = new AtomicLong();
      AtomicLong mostAhead = new AtomicLong();
      Consumer<Double> commit =
          time -> mostAhead.accumulateAndGet(latest.get() - time.longValue(), Math::max);
      Simulation model =
          Puppet.ticking(
              1,
              lp -> {
                double time = lp.now();
                latest.set((long) time);
                if (byAction) {
                  byte[] row = new byte[200_000];
                  lp.onCommit(() -> commit.accept(time + row[0]));
                } else {
                  lp.output(time + " ".repeat(200_000));
                }
              });
      engine.run(
          model
              .output(line -> commit.accept(Double.valueOf(line)))
              .onWarning(unheard -> {})
              .endTime(600));

      assertThat(mostAhead.get()).as("rows of 200 kB that waited").isBetween(1L, 200L);
    }
  }
}
