package io.gtw.models.epidemic;

import static io.gtw.models.epidemic.Stage.EXPOSED;
import static io.gtw.models.epidemic.Stage.INFECTIOUS;
import static io.gtw.models.epidemic.Stage.RECOVERED;
import static io.gtw.models.epidemic.Stage.SUSCEPTIBLE;

import io.gtw.LogicalProcess;
import io.gtw.Results;
import io.gtw.Series;
import io.gtw.Shared;
import java.util.Locale;

/**
 * A well-mixed place. Each carrier of the disease has one turn pending. Waits are exponential, so a
 * turn may fall to anybody at the same stage: it names no person, and is never retracted.
 */
final class Place extends LogicalProcess<Place.Event> {
  sealed interface Event {}

  /** As a message, somebody who arrives. */
  record Person(int id, Stage stage) implements Event {}

  enum Turn implements Event {
    OF_EXPOSED,
    OF_INFECTIOUS,
    /** Stands for a block of seats, one of which is drawn. A healthy person in it sets out. */
    OF_HEALTHY
  }

  private final Rules rules;
  @Shared private final int[] neighbours;
  private final int firstCases;
  private final Crowd crowd = new Crowd();

  /** Raised where a person turns infectious and lowered where they recover, so only sums count. */
  private final Series prevalence = new Series("prevalence", 1, 128);

  /** At least as many as the healthy, in blocks of the first population. */
  private int seats;

  private long infections;
  private long departures;
  private long arrivals;

  Place(Rules rules, int[] neighbours, int firstCases) {
    this.rules = rules;
    this.neighbours = neighbours;
    this.firstCases = firstCases;
  }

  @Override
  protected void start() {
    for (int i = 0; i < rules.people(); i++) {
      become(id() * rules.people() + i, i < firstCases ? INFECTIOUS : SUSCEPTIBLE);
    }
  }

  @Override
  protected void handle(Event event) {
    if (event instanceof Person person) {
      arrivals++;
      admit(person);
    } else if (event == Turn.OF_HEALTHY) {
      healthyTurn();
    } else {
      carrierTurn(event == Turn.OF_EXPOSED ? EXPOSED : INFECTIOUS);
    }
  }

  private void become(int person, Stage stage) {
    if (stage == INFECTIOUS || stage == RECOVERED) {
      prevalence.add(stage == INFECTIOUS ? 1 : -1);
    }
    admit(new Person(person, stage));
  }

  private void admit(Person person) {
    crowd.add(person);
    if (person.stage().carriesDisease()) {
      awaitTurn(person.stage());
    } else if (crowd.healthy() > seats) {
      seats += rules.people();
      awaitHealthyTurn();
    }
  }

  private void awaitTurn(Stage stage) {
    Turn turn = stage == EXPOSED ? Turn.OF_EXPOSED : Turn.OF_INFECTIOUS;
    send(id(), random().exponential(1 / rules.of(stage).total()), turn);
  }

  private void awaitHealthyTurn() {
    double rate = rules.healthyTravel() * rules.people();
    send(id(), random().exponential(1 / rate), Turn.OF_HEALTHY);
  }

  /** The carrier goes on to the next stage, meets somebody, or sets out. */
  private void carrierTurn(Stage stage) {
    Rules.Rates rates = rules.of(stage);
    double draw = random().nextDouble() * rates.total();
    if (draw < rates.progress()) {
      become(crowd.take(stage, random()).id(), stage == EXPOSED ? INFECTIOUS : RECOVERED);
    } else if (draw < rates.progress() + rates.contact()) {
      meet();
      awaitTurn(stage);
    } else if (!setOut(stage)) {
      awaitTurn(stage);
    }
  }

  private void healthyTurn() {
    int seat = random().nextInt(seats);
    if (seat < crowd.healthy()) {
      setOut(seat < crowd.count(SUSCEPTIBLE) ? SUSCEPTIBLE : RECOVERED);
    }
    awaitHealthyTurn();
  }

  private void meet() {
    int others = crowd.size() - 1;
    if (others > 0 && random().nextInt(others) < crowd.count(SUSCEPTIBLE)) {
      int person = crowd.take(SUSCEPTIBLE, random()).id();
      // Drawn even without a trace, which must not change the run.
      int infector = crowd.pick(INFECTIOUS, random()).id();
      if (rules.trace()) {
        output(String.format(Locale.ROOT, "%.4f,%d,%d,%d", now(), id(), person, infector));
      }
      infections++;
      become(person, rules.first());
    }
  }

  /** Sends somebody at a stage to a neighbour, unless there is none or the drift is against it. */
  private boolean setOut(Stage stage) {
    if (neighbours.length == 0) {
      return false;
    }
    int to = neighbours[random().nextInt(neighbours.length)];
    boolean backward = 2 * Math.floorMod(to - id(), lpCount()) > lpCount();
    if (backward && random().chance(rules.drift())) {
      return false;
    }
    departures++;
    send(to, rules.tripDays(), crowd.take(stage, random()));
    return true;
  }

  @Override
  protected void finish(Results results) {
    for (Stage stage : Stage.values()) {
      results.add(stage.name().toLowerCase(Locale.ROOT), crowd.count(stage));
    }
    results.add("travelling", departures - arrivals);
    results.add("trips", departures);
    results.add("infections", infections);
    results.add("placesReached", infections + firstCases > 0 ? 1 : 0);
  }
}
