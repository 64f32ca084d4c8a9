package io.gtw;

import static io.gtw.Puppet.NOTE;
import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.Puppet.Note;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class FailureTest {
  @Test
  void speculativeExceptionVanishesWithItsEvent() {
    vanishes(
        lp -> {
          throw new IllegalStateException("no permit");
        });
  }

  @Test
  void speculativeIllegalSendVanishesWithItsEvent() {
    vanishes(lp -> lp.send(99, -1, NOTE));
  }

  @Test
  void speculativeStackOverflowVanishesWithItsEvent() {
    vanishes(lp -> bottomless());
  }

  private static int bottomless() {
    return bottomless() + 1;
  }

  private static void vanishes(Consumer<Puppet> fault) {
    AtomicInteger faults = new AtomicInteger();
    Consumer<Puppet> counted = lp -> faults.incrementAndGet();
    for (Engine engine : Engine.values()) {
      Simulation simulation = Puppet.hasty(counted.andThen(fault));

      assertThat(engine.run(simulation.endTime(101)).results().count("handled")).isEqualTo(300);
    }
    assertThat(faults).hasPositiveValue();
  }

  @OnEveryEngine
  void firstFailureInEventOrderEndsTheRunAfterTheOutputBeforeIt(Engine engine) {
    List<String> lines = new ArrayList<>();
    Simulation simulation =
        Puppet.ring(
            6,
            lp -> {
              if (lp.now() > 50 || (lp.now() == 50 && lp.id() >= 3)) {
                throw new ArithmeticException("broken " + lp.id());
              }
              lp.say("ran");
            });

    assertThat(engine.failure(simulation.output(lines::add)))
        .hasMessageStartingWith("LP 3 (Puppet) failed at time 50.0")
        .cause()
        .isInstanceOf(ArithmeticException.class)
        .hasMessage("broken 3");
    assertThat(lines).hasSize(49 * 6 + 2).endsWith("50.0 LP 1 ran", "50.0 LP 2 ran");
  }

  @OnEveryEngine
  void failureAtTheEndTimeIsNeverMet(Engine engine) {
    Run run = engine.run(Puppet.once(7, lp -> lp.send(99, 1, NOTE)).endTime(7));

    assertThat(run.committedEvents()).isZero();
    assertThat(run.stopReason()).isEqualTo(StopReason.END_TIME);
  }

  @OnEveryEngine
  void failureInStartNamesTheLowestLp(Engine engine) {
    Simulation simulation = Puppet.starting(6, lp -> lp.send(0, 3 - lp.id(), NOTE));

    assertThat(engine.failure(simulation)).hasMessageContainingAll("LP 4", "time 0.0", "-1.0");
  }

  @OnEveryEngine
  void failedCommitActionIsNamed(Engine engine) {
    assertThat(engine.failure(Puppet.once(7, lp -> lp.onCommit(() -> Integer.parseInt("x")))))
        .hasMessageContainingAll("commit action", "LP 1", "7.0")
        .hasCauseInstanceOf(NumberFormatException.class);
  }

  @OnEveryEngine
  void commitActionCannotSend(Engine engine) {
    assertThat(engine.failure(Puppet.once(7, lp -> lp.onCommit(() -> lp.send(0, 1, NOTE)))))
        .hasMessageContainingAll("commit action", "only within its own start() or handle()");
  }

  @Test
  void constructorThatDrawsIsSentToStart() {
    Simulation simulation =
        Simulation.of(
            1,
            id ->
                new LogicalProcess<Note>() {
                  final long early = random().nextLong();

                  @Override
                  protected void handle(Note note) {}
                });

    assertThat(Engine.SEQUENTIAL.failure(simulation)).hasMessageContainingAll("LP 0", "start()");
  }
}
