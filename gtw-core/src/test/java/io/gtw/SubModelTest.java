package io.gtw;

import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.submodel.RemoteMailbox;
import io.gtw.submodel.Route;
import io.gtw.submodel.SequentialSimulator;
import io.gtw.submodel.SubModel;
import io.gtw.submodel.TimedCarrier;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.TreeMap;

class SubModelTest {
  private record Call(double backAfter) {}

  /** A sequential simulator that knows nothing of LPs. */
  private static final class Diary implements SequentialSimulator {
    private final TreeMap<Double, Queue<Runnable>> entries = new TreeMap<>();
    double clock;

    void after(double delay, Runnable action) {
      entries.computeIfAbsent(clock + delay, time -> new ArrayDeque<>()).add(action);
    }

    @Override
    public double nextEventTime() {
      return entries.isEmpty() ? Double.POSITIVE_INFINITY : entries.firstKey();
    }

    @Override
    public void advanceTo(double time) {
      while (nextEventTime() <= time) {
        clock = nextEventTime();
        entries.remove(clock).forEach(Runnable::run);
      }
      clock = time;
    }
  }

  /** Has an event of its own at time 5, and returns each call by a van that takes 2. */
  private static final class Office extends SubModel<Call> {
    private final Diary diary = new Diary();
    private final TimedCarrier van = windowCarrier(1, 2, draw -> 0, Route.to());

    @Override
    protected SequentialSimulator simulator() {
      return diary;
    }

    @Override
    protected void begin() {
      diary.after(5, () -> output(diary.clock + " lunch"));
    }

    @Override
    protected void receive(int station, Call call) {
      output(diary.clock + " call at station " + station);
      Route back = Route.to(RemoteMailbox.of(1));
      diary.after(call.backAfter(), () -> output(now() + " due " + van.ship(call, back)));
    }
  }

  @OnEveryEngine
  void simulatorsEventsAndArrivalsInterleaveInTimeOrder(Engine engine) {
    Simulation simulation =
        Simulation.of(2, id -> id == 0 ? new Office() : caller())
            .lookahead(1)
            .mode(Mode.OPTIMISTIC);

    assertThat(engine.output(simulation))
        .containsExactly(
            "1.0 call at station 0",
            "4.0 due 6.0",
            "5.0 lunch",
            "5.0 call at station 3",
            "5.0 due 8.0",
            "6.0 LP 1 Call[backAfter=3.0]",
            "8.0 LP 1 Call[backAfter=0.0]");
  }

  private static Puppet caller() {
    return new Puppet(
        lp -> {
          lp.send(0, 1, new Call(3));
          lp.send(0, 5, new RemoteMailbox(0, 3).wrap(new Call(0)));
        },
        Puppet::say);
  }

  @OnEveryEngine
  void carrierFasterThanTheLookaheadFails(Engine engine) {
    Simulation simulation =
        Simulation.of(2, id -> id == 0 ? new Office() : caller()).lookahead(0, 1, 2.5);

    assertThat(engine.failure(simulation)).hasMessageContainingAll("LP 0", "LP 1", "2.0", "2.5");
  }
}
