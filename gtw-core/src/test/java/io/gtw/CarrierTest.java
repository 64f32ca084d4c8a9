package io.gtw;

import static io.gtw.submodel.RemoteMailbox.of;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.gtw.internal.launch.Options;
import io.gtw.internal.run.Outcome;
import io.gtw.internal.run.Scheduler;
import io.gtw.submodel.Carrier;
import io.gtw.submodel.Depot;
import io.gtw.submodel.RemoteMailbox;
import io.gtw.submodel.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CarrierTest {
  enum Protocol {
    WINDOW,
    APPOINTMENTS,
    PUCS
  }

  private record Job(double since) {}

  private enum Order {
    NEW
  }

  /** Exponential servers of mean 1 for each protocol given, fed by orders and by other LPs. */
  private static final class Queue extends Depot<Object> {
    private final List<Carrier> carriers = new ArrayList<>();
    private final double rate;

    Queue(double rate, int servers, Route route, Protocol... protocols) {
      this.rate = rate;
      for (Protocol protocol : protocols) {
        carriers.add(
            switch (protocol) {
              case WINDOW -> windowCarrier(servers, 0, draw -> draw.exponential(1), route);
              case APPOINTMENTS ->
                  appointmentCarrier(servers, 0, draw -> draw.exponential(1), route);
              case PUCS -> uniformisedCarrier(servers, 1, route);
            });
      }
    }

    @Override
    protected void begin() {
      send(id(), random().exponential(1 / rate), Order.NEW);
    }

    @Override
    protected void receive(int station, Object contents) {
      if (contents == Order.NEW) {
        begin();
      }
      carriers.get(random().nextInt(carriers.size())).ship(new Job(now()));
    }
  }

  private static final class Sink extends Depot<Job> {
    private final Tally sojourn = new Tally("sojourn");

    @Override
    protected void receive(int station, Job job) {
      sojourn.add(now() - job.since());
      output(id() + "/" + station);
    }
  }

  private static Simulation queue(double rate, int servers, Route route, Protocol protocol) {
    Simulation simulation =
        Simulation.of(3, id -> id == 0 ? new Queue(rate, servers, route, protocol) : new Sink());
    route.declare(simulation, 0, 0);
    return simulation.lookahead(Double.POSITIVE_INFINITY).workers(1);
  }

  /** Queues in a ring with no lookahead, whose jobs leave or go on to the next with a chance. */
  private static Simulation ring(int count, double onward, IntFunction<Protocol[]> protocols) {
    IntFunction<Route> route = id -> Route.to().or(onward, of((id + 1) % count));
    Simulation simulation =
        Simulation.of(count, id -> new Queue(1, 2, route.apply(id), protocols.apply(id)));
    for (int id = 0; id < count; id++) {
      route.apply(id).declare(simulation, id, 0);
    }
    return simulation.lookahead(Double.POSITIVE_INFINITY);
  }

  private static double erlangSojourn(double load, int servers) {
    double blocking = 1;
    for (int n = 1; n <= servers; n++) {
      blocking = load * blocking / (n + load * blocking);
    }
    double waits = servers * blocking / (servers - load * (1 - blocking));
    return 1 + waits / (servers - load);
  }

  @ParameterizedTest
  @CsvSource({"PUCS, 0.6, 1", "PUCS, 2.1, 3", "APPOINTMENTS, 2.1, 3", "WINDOW, 2.1, 3"})
  void sojournIsThatOfErlangsDelayFormula(Protocol protocol, double rate, int servers) {
    Run run = queue(rate, servers, Route.to(of(1)).or(0.3, of(2)), protocol).runUntil(3e5 / rate);

    assertThat(run.results().tally("sojourn").mean())
        .isCloseTo(erlangSojourn(rate, servers), withinPercentage(3));
  }

  @Test
  void uniformisedQueueServesInOrderOfArrival() {
    Tally sojourn =
        queue(0.5, 1, Route.to(of(1)), Protocol.PUCS).runUntil(4e5).results().tally("sojourn");

    // Only first come, first served makes the sojourn in M/M/1 exponential.
    assertThat(sojourn.deviation()).isCloseTo(2, withinPercentage(4));
  }

  @ParameterizedTest
  @EnumSource(Protocol.class)
  void routeDrawsABranchAndCopiesToEachOfItsStations(Protocol protocol) {
    Route route = Route.to().or(0.2, of(1)).or(0.5, new RemoteMailbox(1, 7), of(2)).or(0, of(0));
    List<String> arrivals = new ArrayList<>();

    queue(1, 4, route, protocol).output(arrivals::add).runUntil(40_000);

    assertThat(count(arrivals, "1/0")).isCloseTo(8_000, withinPercentage(4));
    assertThat(count(arrivals, "1/7")).isCloseTo(20_000, withinPercentage(3));
    assertThat(count(arrivals, "2/0")).isEqualTo(count(arrivals, "1/7"));
  }

  private static long count(List<String> lines, String line) {
    return lines.stream().filter(line::equals).count();
  }

  @OnEveryEngine
  void threeProtocolsInOneModelAndInOneLpGiveOneDigest(Engine engine) {
    Protocol[] all = Protocol.values();
    Simulation ring = ring(4, 0.4, id -> id < 3 ? new Protocol[] {all[id]} : all).endTime(150);
    String digest = Engine.SEQUENTIAL.run(ring).digest();

    for (Mode mode : Mode.values()) {
      assertThat(engine.run(ring.mode(mode)).digest()).as("%s", mode).isEqualTo(digest);
    }
  }

  @Test
  void depotPassesTheCheck() {
    assertThat(ring(2, 0.4, id -> Protocol.values()).endTime(30).check()).isGreaterThan(100);
  }

  @Test
  void sampledAppointmentsSpareMostGvtRoundsAtZeroLookahead() {
    double without = roundsPerEvent(ring(2, 0.01, id -> new Protocol[] {Protocol.WINDOW}));
    double with = roundsPerEvent(ring(2, 0.01, id -> new Protocol[] {Protocol.PUCS}));

    assertThat(without).isGreaterThan(0.5);
    assertThat(with).isLessThan(0.1);
  }

  @Test
  void appointmentsFromABacklogSpareGvtRoundsAtZeroLookahead() {
    double without = roundsPerEvent(ring(2, 0.9, id -> new Protocol[] {Protocol.WINDOW}));
    double with = roundsPerEvent(ring(2, 0.9, id -> new Protocol[] {Protocol.APPOINTMENTS}));

    assertThat(with).isLessThan(without / 5);
  }

  private static double roundsPerEvent(Simulation simulation) {
    List<Outcome> outcomes = new ArrayList<>();
    Options.of(simulation).driver =
        executive -> {
          outcomes.add(Scheduler.seeded(1).apply(executive));
          return outcomes.get(0);
        };
    Run run = simulation.mode(Mode.CONSERVATIVE).workers(2).checked(true).runUntil(2000);
    return outcomes.get(0).counts().gvtRounds / (double) run.committedEvents();
  }

  @Test
  void appointmentsWithAnUndeclaredPairNameBothLps() {
    Simulation undeclared =
        Simulation.of(2, id -> new Queue(1, 1, Route.to(of(1)), Protocol.PUCS)).endTime(5);

    assertThat(Engine.SEQUENTIAL.failure(undeclared))
        .hasMessageContainingAll("LP 0", "LP 1", "no lookahead is declared");
  }

  @Test
  void impossibleRoutesAndCarriersAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Route.to().or(0.75).or(0.5))
        .withMessageContainingAll("0.25", "0.5");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Queue(1, 0, Route.to(), Protocol.WINDOW))
        .withMessageContaining("not 0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Queue(1, Carrier.UNLIMITED, Route.to(), Protocol.PUCS))
        .withMessageContaining("finite servers");
  }
}
