package io.gtw;

import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.process.Facility;
import io.gtw.process.Site;
import io.gtw.process.Steps;
import io.gtw.submodel.Carrier;
import io.gtw.submodel.Depot;
import io.gtw.submodel.RemoteMailbox;
import io.gtw.submodel.Route;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.junit.jupiter.api.Timeout;

/** In each model the messages set out with the highest number first, so a lost priority shows. */
@Timeout(120)
class WrappedPriorityTest {
  record Case(int priority) implements Prioritised {}

  record Plain() {}

  private static final List<Object> MESSAGES = List.of(new Case(5), new Plain(), new Case(-5));
  private static final List<String> IN_ORDER =
      List.of("Case[priority=-5]", "Plain[]", "Case[priority=5]");

  private static final class Gate extends Depot<Object> {
    private final Carrier window = windowCarrier(3, 1, draw -> 0, Route.to(door()));
    private final Carrier appointed = appointmentCarrier(3, 1, draw -> 0, Route.to(door()));
    private final BiConsumer<Gate, Object> way;

    Gate(BiConsumer<Gate, Object> way) {
      this.way = way;
    }

    static RemoteMailbox door() {
      return new RemoteMailbox(1, 2);
    }

    @Override
    protected void begin() {
      if (id() == 0) {
        MESSAGES.forEach(message -> way.accept(this, message));
      }
    }

    @Override
    protected void receive(int station, Object contents) {
      output(contents.toString());
    }
  }

  private static Simulation gates(BiConsumer<Gate, Object> way) {
    return Simulation.of(2, id -> new Gate(way)).lookahead(0, 1, 1);
  }

  @OnEveryEngine
  void messageForAStationKeepsItsPriority(Engine engine) {
    assertThat(engine.output(gates((gate, each) -> gate.send(1, 1, Gate.door().wrap(each)))))
        .isEqualTo(IN_ORDER);
    assertThat(engine.output(gates((gate, each) -> gate.window.ship(each)))).isEqualTo(IN_ORDER);
    assertThat(engine.output(gates((gate, each) -> gate.appointed.ship(each)))).isEqualTo(IN_ORDER);
  }

  /** Site 0 gets a job at each of the times 0, 1 and 2, and site 1 names those that reach it. */
  private static final class Ward extends Site {
    final Facility beds = facility("beds", 3);
    final Facility doctor = facility("doctor", 1);

    Ward(int id, BiConsumer<Ward, Steps<Record>> life) {
      Steps<Record> steps = life(Record.class);
      if (id == 0) {
        life.accept(this, steps);
      } else {
        steps.then(named());
      }
    }

    @Override
    protected void start() {
      for (int i = 0; i < MESSAGES.size() && id() == 0; i++) {
        send(0, i, MESSAGES.get(i));
      }
    }

    double untilTen(Record job) {
      return 10 - now();
    }

    Consumer<Record> named() {
      return job -> output(job.toString());
    }
  }

  private static List<String> order(Engine engine, BiConsumer<Ward, Steps<Record>> life) {
    return engine.output(Simulation.of(2, id -> new Ward(id, life)));
  }

  @OnEveryEngine
  void jobKeepsItsPriorityThroughEachStepThatTakesTime(Engine engine) {
    assertThat(order(engine, (w, life) -> life.hold(w::untilTen).then(w.named())))
        .isEqualTo(IN_ORDER);
    assertThat(order(engine, (w, life) -> life.use(w.beds, w::untilTen).then(w.named())))
        .isEqualTo(IN_ORDER);
    assertThat(order(engine, (w, life) -> life.ship(w.beds, w::untilTen, job -> 1)))
        .isEqualTo(IN_ORDER);
    assertThat(order(engine, (w, life) -> life.moveTo(job -> 1, w::untilTen))).isEqualTo(IN_ORDER);
  }

  @OnEveryEngine
  void ofJobsThatAskAtOneTimeTheUrgentIsServedFirst(Engine engine) {
    assertThat(
            order(
                engine,
                (w, life) -> life.hold(w::untilTen).use(w.doctor, job -> 1).then(w.named())))
        .isEqualTo(IN_ORDER);
  }

  @OnEveryEngine
  void priorityIsThatOfWhatTheJobHasBecome(Engine engine) {
    BiConsumer<Ward, Steps<Record>> triage =
        (w, life) -> life.become(job -> new Case(-(int) w.now())).hold(w::untilTen).then(w.named());

    assertThat(order(engine, triage))
        .containsExactly("Case[priority=-2]", "Case[priority=-1]", "Case[priority=0]");
  }
}
