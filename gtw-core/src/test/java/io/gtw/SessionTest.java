package io.gtw;

import static io.gtw.Puppet.NOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.gtw.Puppet.Note;
import io.gtw.internal.jdk.RawMemory;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SessionTest {
  private final List<String> lines = new ArrayList<>();

  private Simulation listeners() {
    return Puppet.listening(2).output(lines::add);
  }

  @OnEveryEngine
  void manyStepsGiveWhatOneRunGives(Engine engine) {
    Simulation traffic =
        Puppet.of(
                8,
                lp -> lp.send(lp.id(), 1, NOTE),
                (lp, message) -> {
                  lp.say("here");
                  lp.send(lp.random().nextInt(8), 0.25 + lp.random().exponential(1), NOTE);
                })
            .lookahead(0.25)
            .endTime(30);
    Answer whole = Engine.SEQUENTIAL.answer(traffic);

    for (Mode mode : Mode.values()) {
      lines.clear();
      try (Session session = engine.on(traffic).mode(mode).output(lines::add).open()) {
        while (session.advanceToNextEvent()) {
          session.advanceTo(session.time() + 0.7);
        }
        session.advanceTo(99);
        Run stepped = session.finish();

        assertThat(new Answer(stepped, lines)).isEqualTo(whole);
        assertThat(stepped.time()).isEqualTo(30);
      }
    }
  }

  @OnEveryEngine
  void eachStepShowsTheCommittedStateAndTheNextEvent(Engine engine) {
    try (Session session = engine.on(Puppet.ring(3, lp -> {})).open()) {
      assertThat(session.nextEventTime()).isEqualTo(1);

      session.advanceTo(5);
      assertThat(session.lp(2, Puppet.class).handled).isEqualTo(4);
      assertThat(session.nextEventTime()).isEqualTo(5);

      assertThat(session.advanceToNextEvent()).isTrue();
      assertThat(session.time()).isEqualTo(5);
      assertThat(session.lp(0, Puppet.class).handled).isEqualTo(5);
      assertThat(session.nextEventTime()).isEqualTo(6);
    }
  }

  @OnEveryEngine
  void retractedEventIsNotTheNext(Engine engine) {
    Simulation simulation =
        Puppet.starting(
            2,
            lp -> {
              lp.alarm.set(2, NOTE);
              lp.alarm.set(9, NOTE);
            });

    try (Session session = engine.on(simulation).open()) {
      assertThat(session.nextEventTime()).isEqualTo(9);
    }
  }

  @OnEveryEngine
  void injectedEventsRunInOrderOfTimeAndThenOfInjection(Engine engine) {
    try (Session session = engine.on(listeners().lookahead(100)).open()) {
      assertThat(session.advanceToNextEvent()).isFalse();
      session.advanceTo(3);
      session.inject(1, 4, new Note(2));
      session.inject(1, 4, new Note(1));
      session.inject(0, 3, new Note(3));
      assertThat(session.nextEventTime()).isEqualTo(3);
      session.advanceTo(5);

      assertThat(lines).containsExactly("3.0 LP 0 3", "4.0 LP 1 2", "4.0 LP 1 1");
      assertThat(session.nextEventTime()).isInfinite();
    }
  }

  @OnEveryEngine
  void pastAndBadInputAreRefusedAndTheSessionGoesOn(Engine engine) {
    try (Session session = engine.on(listeners()).open()) {
      session.advanceTo(5);

      assertThatIllegalArgumentException()
          .isThrownBy(() -> session.inject(0, 4.5, NOTE))
          .withMessageContainingAll("4.5", "5.0");
      assertThatIllegalArgumentException().isThrownBy(() -> session.advanceTo(4));
      assertThatIllegalArgumentException().isThrownBy(() -> session.advanceTo(Double.NaN));
      assertThatIllegalArgumentException().isThrownBy(() -> session.inject(2, 6, NOTE));
      assertThatIllegalArgumentException().isThrownBy(() -> session.inject(0, 6, new Object()));
      assertThatIllegalArgumentException().isThrownBy(() -> session.lp(2, Puppet.class));
      session.inject(0, 6, NOTE);
      session.advanceToNextEvent();
      assertThatIllegalArgumentException().isThrownBy(() -> session.inject(0, 6, NOTE));
      assertThat(lines).containsExactly("6.0 LP 0 0");
    }
  }

  @OnEveryEngine
  void requestToStopEndsTheSteps(Engine engine) {
    try (Session session = engine.on(Puppet.ring(3, Puppet::requestStop)).open()) {
      session.advanceTo(10);
      session.advanceTo(20);

      assertThat(session.isStopped()).isTrue();
      assertThat(session.time()).isEqualTo(1);
      assertThat(session.advanceToNextEvent()).isFalse();
      assertThat(session.finish().committedEvents()).isEqualTo(3);
    }
  }

  @OnThreads
  void closingFinishingAndFailingAllFreeTheMemory(Engine engine) {
    long before = RawMemory.allocatedBytes();
    Session closed = engine.on(Puppet.ring(3, lp -> {})).open();
    closed.advanceTo(10);
    assertThat(RawMemory.allocatedBytes()).isGreaterThan(before);

    closed.close();
    closed.close();
    engine.on(Puppet.ring(3, lp -> {})).open().finish();
    Session failing = engine.on(Puppet.once(7, lp -> lp.send(0, -1, NOTE))).open();
    assertThatExceptionOfType(SimulationException.class).isThrownBy(() -> failing.advanceTo(8));

    assertThat(RawMemory.allocatedBytes()).isEqualTo(before);
    assertThatIllegalStateException().isThrownBy(() -> closed.advanceTo(11));
    assertThatIllegalStateException().isThrownBy(() -> failing.inject(0, 9, NOTE));
  }

  @Test
  void pacedSimulationCannotBeStepped() {
    assertThatIllegalStateException().isThrownBy(listeners().realtime(1)::open);
  }
}
