package io.gtw;

import static io.gtw.Puppet.NOTE;
import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.Puppet.Note;

class EventOrderTest {
  record Call(String name, int priority) implements Prioritised {}

  @OnEveryEngine
  void tiesGoByDepthThenPriorityThenSenderThenOrderOfSending(Engine engine) {
    Simulation simulation =
        Puppet.of(
            3,
            lp -> {
              lp.sendIf(0, 1, 1, new Call("e", 32_767));
              lp.sendIf(1, 1, 1, new Call("b", 0));
              lp.sendIf(1, 1, 1, new Call("c", 0));
              lp.sendIf(2, 1, 1, new Call("d", 0));
              lp.sendIf(2, 1, 1, new Call("a", -32_767));
              lp.sendIf(0, 1, Math.nextUp(1.0), new Call("g", -32_767));
            },
            (lp, message) -> {
              lp.output(((Call) message).name());
              if (lp.id() == 1 && lp.handled == 1) {
                lp.send(2, 0, new Call("f", -32_767));
              }
            });

    assertThat(String.join("", engine.output(simulation))).isEqualTo("abcdefg");
  }

  @OnEveryEngine
  void priorityOutOfRangeIsRefused(Engine engine) {
    assertThat(engine.failure(Puppet.once(7, lp -> lp.send(0, 1, new Call("", 32_768)))))
        .hasMessageContainingAll("LP 1", "priority", "32768");
  }

  @OnEveryEngine
  void earliestStopWinsAndLeavesTheStateOfThatInstant(Engine engine) {
    Run run =
        engine.run(
            Puppet.ring(
                6,
                lp -> {
                  if (lp.now() >= 100 + 3 * Math.abs(lp.id() - 4)) {
                    lp.requestStop();
                  }
                }));

    assertThat(run.stopReason()).isEqualTo(StopReason.REQUESTED);
    assertThat(run.time()).isEqualTo(100);
    assertThat(run.results().count("handled")).isEqualTo(600);
    assertThat(run.digest())
        .isEqualTo(Engine.SEQUENTIAL.run(Puppet.ring(6, lp -> {}).endTime(100.5)).digest());
  }

  @OnEveryEngine
  void stopComesBeforeTheZeroDelayMessagesOfItsInstant(Engine engine) {
    Simulation simulation =
        Puppet.once(
            7,
            lp -> {
              lp.send(0, 0, new Note(1));
              lp.requestStop();
              lp.say("stopping");
            });

    assertThat(engine.output(simulation)).containsExactly("7.0 LP 1 stopping");
  }

  @OnEveryEngine
  void stopInStartRunsEveryStartAndNoEvent(Engine engine) {
    Simulation simulation =
        Puppet.of(
            3,
            lp -> {
              lp.send(0, 0, NOTE);
              lp.requestStop();
              lp.output("started");
            },
            (lp, message) -> lp.output("handled"));

    assertThat(engine.output(simulation)).containsExactly("started", "started", "started");
  }
}
