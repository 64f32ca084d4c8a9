package io.gtw;

import static io.gtw.Puppet.NEWS;
import static io.gtw.Puppet.NOTE;
import static io.gtw.Warnings.assertThatOnly;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What holds on paper holds on the clock, and a clock that is too coarse is named. */
class RoundingTest {
  private final List<String> warnings = new ArrayList<>();

  /** Three LPs that tick at each tenth, by division, and count the news that they hear. */
  private Simulation ticking(BiConsumer<Puppet, Double> deed) {
    return Puppet.of(
            3,
            lp -> {
              lp.join(0);
              lp.send(lp.id(), 0.1, NOTE);
            },
            (lp, message) -> {
              if (message.equals(NOTE)) {
                double next = (Math.rint(lp.now() * 10) + 1) / 10;
                lp.sendAt(lp.id(), next, NOTE);
                deed.accept(lp, next);
              } else {
                lp.say("hears");
              }
            })
        .endTime(20.05)
        .onWarning(warnings::add);
  }

  @OnEveryEngine
  void aTimetableKeepsItsLookaheadAndItsOwnTimes(Engine engine) {
    BiConsumer<Puppet, Double> send = (lp, next) -> lp.sendAt(lp.next(), next, NEWS);

    assertThat(engine.output(ticking(send).lookahead(0.1)))
        .hasSize(3 * 199)
        .isEqualTo(Engine.SEQUENTIAL.output(ticking(send)));
  }

  @OnEveryEngine
  void aPromiseThatHoldsOnPaperIsKept(Engine engine) {
    Simulation model =
        ticking(
            (lp, next) -> {
              lp.sendAt(lp.next(), next, NEWS);
              lp.promise(lp.next(), next + 0.1);
            });
    IntStream.range(0, 3).forEach(lp -> model.lookahead(lp, (lp + 1) % 3, 0));

    assertThat(engine.output(model.lookahead(0.1))).hasSize(3 * 199);
  }

  @OnEveryEngine
  void aMulticastMayTakeTheSumOfTwoLookaheads(Engine engine) {
    Simulation model =
        ticking((lp, next) -> lp.multicast(0, 0.3, NEWS)).lookahead(0.1).lookahead(lp -> 0.2);

    assertThat(engine.output(model)).hasSize(9 * 197);
  }

  @OnEveryEngine
  void aTimeThatIsPastByRoundingAloneIsNow(Engine engine) {
    double now = 0.1 + 0.2;
    Simulation model =
        Puppet.of(
            1,
            lp -> lp.send(0, now, NOTE),
            (lp, message) -> {
              if (message.equals(NOTE)) {
                lp.sendAt(0, 0.3, NEWS);
                lp.send(0, 0.3 - lp.now(), NEWS);
              }
              lp.output("" + lp.now());
            });

    assertThat(engine.output(model)).containsExactly("" + now, "" + now, "" + now);
  }

  @OnEveryEngine
  void aRetractionThatIsInTimeOnPaperIsInTime(Engine engine) {
    Simulation model =
        ticking(
            (lp, next) -> {
              if (Math.rint(next * 10) % 4 == 0) {
                lp.kept = lp.schedule(lp.next(), 0.3, NEWS);
              } else if (Math.rint(next * 10) % 4 == 2 && lp.kept != null) {
                lp.retract(lp.kept);
              }
            });

    assertThat(engine.output(model.lookahead(0.1))).isEmpty();
  }

  @Test
  void wholeTimesAreExactHoweverLarge() {
    assertThat(Engine.SEQUENTIAL.failure(Puppet.once(1e15, lp -> lp.sendAt(0, 1e15 - 1, NEWS))))
        .hasMessageContaining("into the past");
  }

  @OnEveryEngine
  void aDrawnDelayThatIsTooSmallForTheClockCountsAsZeroInSilence(Engine engine) {
    Simulation model =
        ticking((lp, next) -> lp.send(lp.next(), 1e-30 * lp.random().nextDouble(), NEWS));

    assertThat(engine.output(model))
        .isEqualTo(Engine.SEQUENTIAL.output(ticking((lp, next) -> lp.send(lp.next(), 0, NEWS))));
    assertThat(warnings).isEmpty();
  }

  @OnEveryEngine
  void aFixedDelayThatIsTooSmallForTheClockIsNamed(Engine engine) {
    engine.run(ticking((lp, next) -> lp.send(lp.next(), 0.3 - 0.1 - 0.2 + 0x1p-54, NEWS)));
    assertThat(warnings).isEmpty();

    engine.run(
        Puppet.of(
                3,
                lp -> lp.send(lp.id(), 1.7e9, NOTE),
                (lp, message) -> lp.sendIf(message.equals(NOTE) ? lp.id() : -1, 0, 1e-9, NEWS))
            .onWarning(warnings::add));

    assertThatOnly(warnings).contains("delay 1.0E-9", "counts as 0");
  }

  @OnEveryEngine
  void anEventPastTheLastExactWholeNumberIsNamedButAnEndTimeThereIsNot(Engine engine) {
    engine.run(Puppet.once(0x1p53 - 1, lp -> {}).endTime(1e18).onWarning(warnings::add));
    assertThat(warnings).isEmpty();

    engine.run(Puppet.once(1.7e18, lp -> {}).onWarning(warnings::add));
    assertThatOnly(warnings).contains("2^53", "256", "from the start of the run");
  }
}
