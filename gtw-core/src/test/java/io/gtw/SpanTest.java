package io.gtw;

import static io.gtw.Puppet.NOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gtw.process.Facility;
import io.gtw.process.Site;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A statistic covers the time that it says, and gives each part its due weight. */
class SpanTest {
  /** Busy for a shift from its start, and then deleted or idle. */
  static final class Server extends LogicalProcess<Object> {
    final TimeAverage busy = new TimeAverage("busy");
    final Series sampled = new Series("sampled", 10);
    final Tally own = new Tally("own");
    final boolean leaves;

    Server(boolean leaves) {
      this.leaves = leaves;
      busy.set(1);
      sampled.set(1);
    }

    @Override
    protected void start() {
      send(id(), 25, NOTE);
    }

    @Override
    protected void handle(Object message) {
      own.add(busy.weightedMean());
      busy.set(0);
      sampled.set(0);
      if (leaves) {
        delete();
      }
    }

    @Override
    protected void finish(Results results) {
      results.put("now", now());
    }
  }

  @OnEveryEngine
  void levelsRunToTheEndTimeThoughTheEventsRunOut(Engine engine) {
    for (boolean leaves : new boolean[] {false, true}) {
      Run run = engine.run(Simulation.of(3, id -> new Server(leaves)).endTime(100));

      assertThat(run.results().number("busy.meanOfEach")).isEqualTo(0.25);
      assertThat(run.results().series("sampled").values()).hasSize(10);
      assertThat(run.results().number("now")).isEqualTo(25);
      assertThat(run.time()).isEqualTo(25);
    }
  }

  @Test
  void aSessionsLevelsRunToWhereItStands() {
    try (Session session = Simulation.of(1, id -> new Server(false)).endTime(100).open()) {
      session.advanceTo(50);

      assertThat(session.finish().results().number("busy.mean")).isEqualTo(0.5);
    }
  }

  @OnEveryEngine
  void aLevelSetInTheConstructorOfACreatedLpHoldsFromItsStart(Engine engine) {
    Simulation shifts =
        Puppet.starting(
            1,
            lp -> IntStream.range(0, 4).forEach(shift -> lp.create(25 * shift, new Server(true))));
    Results results = engine.run(shifts).results();

    assertThat(results.number("busy.mean")).isEqualTo(1);
    assertThat(results.series("sampled").values()).hasSize(10).containsOnly(1.0);
    assertThat(results.number("busy.meanOfEach")).isEqualTo(0.25);
    assertThat(results.number("busy.weightedMean")).isEqualTo(1);
    assertThat(results.number("own.min")).isEqualTo(1);
  }

  static final class Branch extends Site {
    Branch(int desks) {
      Facility desk = facility("desk", desks);
      life(Puppet.Note.class).use(desk, customer -> 200);
    }

    @Override
    protected void start() {
      send(id(), 0, NOTE);
    }
  }

  @Test
  void theWeightedUtilisationIsTheShareOfAllServersThatAreBusy() {
    Results results = Simulation.of(2, id -> new Branch(1 + 8 * id)).runUntil(100).results();

    assertThat(results.number("desk.utilisation.weightedMean")).isCloseTo(0.2, within(1e-15));
    assertThat(results.number("desk.utilisation.meanOfEach"))
        .isCloseTo((1 + 1 / 9.0) / 2, within(1e-15));
  }

  /** Its level is k from the time k / 10, which it reaches by division or by adding tenths. */
  static final class Stairs extends LogicalProcess<Object> {
    final Series series;
    final boolean adds;
    int step;

    Stairs(double interval, boolean adds) {
      series = new Series("step", interval);
      this.adds = adds;
    }

    @Override
    protected void start() {
      send(id(), 0, NOTE);
    }

    @Override
    protected void handle(Object message) {
      series.set(step++);
      sendAt(id(), adds ? now() + 0.1 : step / 10.0, message);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 7, 10})
  void aSampleFollowsTheEventsThatAreAtItsTimeOnPaper(int tenths) {
    for (boolean adds : new boolean[] {false, true}) {
      Run run = Simulation.of(1, id -> new Stairs(tenths / 10.0, adds)).runUntil(84);

      assertThat(run.results().series("step").values())
          .isEqualTo(IntStream.range(0, 840 / tenths).mapToObj(i -> (double) i * tenths).toList());
    }
  }

  static final class Meter extends LogicalProcess<Object> {
    final Tally seen = new Tally("seen");

    Meter(double... values) {
      Arrays.stream(values).forEach(seen::add);
    }

    @Override
    protected void handle(Object message) {}
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-310, 1e-200, 1e-155, 1, 1e155, 1e200, 1.7e308})
  void theDeviationIsRightAtAnyScale(double spread) {
    Tally alike =
        Simulation.of(3, id -> new Meter(-spread, spread, 0)).run().results().tally("seen");
    Tally apart =
        Simulation.of(3, id -> new Meter(spread * (id - 1))).run().results().tally("seen");

    assertThat(alike.deviation() / spread).isCloseTo(Math.sqrt(6 / 8.0), within(1e-9));
    assertThat(alike.mean() / spread).isCloseTo(0, within(1e-9));
    assertThat(apart.deviation() / spread).isCloseTo(1, within(1e-9));
  }

  @Test
  void tinyObservationsLeaveNoTraceInTheBitsOnceOrdinaryOnesFollow() {
    assertThat(new Meter(0, 1e-200, 0.3, 0.7).seen.deviation())
        .isEqualTo(new Meter(0, 0, 0.3, 0.7).seen.deviation());
  }
}
