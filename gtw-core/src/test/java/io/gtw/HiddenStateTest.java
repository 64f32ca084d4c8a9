package io.gtw;

import static io.gtw.Warnings.assertThatOnly;
import static io.gtw.Warnings.warningsOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.process.Facility;
import io.gtw.process.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(60)
class HiddenStateTest {
  static final class Station {
    int waiting;
  }

  static final class Town implements Model {
    final Tally delay = new Tally("delay");
    final List<Station> stations = List.of(new Station(), new Station(), new Station());
    final long[] visits = new long[500_000];
    final Random dice = new Random(1);
    final AtomicInteger inside = new AtomicInteger();
    double fare = 2;
    int busy;

    @Override
    public Simulation build() {
      return Simulation.of(4, id -> new Raises());
    }

    final class Raises extends Probe {
      @Override
      void act() {
        fare = 3;
      }
    }

    final class Observes extends Probe {
      @Override
      void act() {
        delay.add(now());
      }
    }

    final class Queues extends Probe {
      @Override
      void act() {
        stations.get(2).waiting++;
      }
    }

    final class Visits extends Probe {
      @Override
      void act() {
        visits[456_789]++;
      }
    }

    final class Rolls extends Probe {
      @Override
      void act() {
        output("rolled " + dice.nextInt(6));
      }
    }

    final class Borrows extends Probe {
      @Override
      void act() {
        busy += now() % 2 == 1 ? 1 : -1;
      }
    }

    final class Enters extends Probe {
      @Override
      void act() {
        output("inside " + inside.incrementAndGet());
        inside.decrementAndGet();
      }
    }

    @SavedBy(Saving.NONE)
    final class Unsaved extends Probe {
      @Override
      void act() {
        busy++;
      }
    }
  }

  private final Town town = new Town();

  @ParameterizedTest
  @EnumSource(Mode.class)
  void aChangedFieldOfTheModelIsNamedOnceInEveryMode(Mode mode) {
    assertThatOnly(warningsOf(town.build().mode(mode).workers(2).lookahead(1)))
        .contains("Raises.act changed Town.fare", "a field of an LP");
  }

  @Test
  void aStatisticOfTheModelIsNamedWithItsField() {
    assertThatOnly(warningsOf(id -> town.new Observes()))
        .contains("the Tally 'delay'", "Town.delay");
  }

  @Test
  void aChangeDeepInTheModelIsNamedByTheModelsOwnFields() {
    assertThatOnly(warningsOf(id -> town.new Queues()))
        .contains("Station.waiting", "Town.stations");
    assertThatOnly(warningsOf(id -> town.new Visits())).contains("Town.visits");
    assertThatOnly(warningsOf(id -> town.new Rolls())).contains("Town.dice");
  }

  @Test
  void aChangeThatIsUndoneByTheEndIsNamed() {
    assertThatOnly(warningsOf(id -> town.new Borrows())).contains("Town.busy");
    assertThatOnly(warningsOf(id -> town.new Enters())).contains("Town.inside");
    assertThat(town.busy + town.inside.get()).isZero();
  }

  @Test
  void oneUnsavedLpMayKeepItsStateInTheModelButTwoRace() {
    assertThat(warningsOf(Simulation.of(1, id -> town.new Unsaved()))).isEmpty();
    assertThatOnly(warningsOf(id -> town.new Unsaved())).contains("Town.busy");
  }

  enum Grade {
    LOW;
    int seen;
  }

  static final class Register {
    static final List<Double> TIMES = new ArrayList<>();

    private Register() {}

    static void note(double time) {
      TIMES.add(time);
    }
  }

  static final class Grades extends Probe {
    @Override
    void act() {
      Grade.LOW.seen++;
    }
  }

  static final class Registers extends Probe {
    @Override
    void act() {
      Register.note(now());
    }
  }

  @Test
  void fieldsOfEnumsAndStaticFieldsOfOtherClassesAreNamed() {
    assertThatOnly(warningsOf(id -> new Grades())).contains("Grade.seen");
    assertThatOnly(warningsOf(id -> new Registers())).contains("Register.TIMES");
  }

  static final class Stocks extends Probe {
    @Shared final Map<String, Integer> stock;

    Stocks(Map<String, Integer> stock) {
      this.stock = stock;
    }

    @Override
    void act() {
      stock.merge("tea", 1, Integer::sum);
    }
  }

  @Test
  void aChangeThroughASharedFieldIsNamed() {
    Map<String, Integer> stock = new HashMap<>(Map.of("tea", 0));

    assertThatOnly(warningsOf(id -> new Stocks(stock))).contains("Stocks.stock");
  }

  @Test
  void aChangeInALambdaOfTheProgramIsNamed() {
    int[] count = {0};

    assertThatOnly(warningsOf(Puppet.ring(2, lp -> count[0]++).endTime(3).workers(1)))
        .contains("a lambda of HiddenStateTest");
  }

  record Job() {}

  static final class Shop extends Site {
    Shop() {
      Facility lathe = facility("lathe", 1);
      Tally stay = new Tally("stay");
      life(Job.class)
          .use(lathe, job -> 1)
          .then(job -> stay.add(now()))
          .then(job -> output(lathe.toString()));
    }

    @Override
    protected void start() {
      send(id(), 0, new Job());
    }
  }

  @Test
  void aStatisticThatOnlyAStepHoldsIsNamedAmongManySites() {
    assertThatOnly(warningsOf(Simulation.of(20_000, id -> new Shop()).workers(1)))
        .contains("the Tally 'stay'", "Shop");
  }

  static final class Founds extends Probe {
    @Override
    void act() {
      create(1, new Shop());
    }
  }

  @Test
  void aStatisticThatOnlyAStepOfACreatedSiteHoldsIsNamed() {
    assertThatOnly(warningsOf(id -> new Founds())).contains("the Tally 'stay'", "Shop");
  }

  static final class Gambles extends Probe {
    @Override
    void act() {
      output("drew " + Math.random());
    }
  }

  @Test
  void outsideChanceIsNamed() {
    assertThatOnly(warningsOf(id -> new Gambles()))
        .contains("Gambles.act calls Math.random()", "random()");
  }

  static final class Reports extends Probe {
    final List<Double> times = new ArrayList<>();
    int count;

    @Override
    void act() {
      count++;
      times.add(now());
      onCommit(() -> assertThat(count + times.size()).isPositive());
    }
  }

  @Test
  void aCommitActionThatReadsItsLpIsNamed() {
    assertThat(warningsOf(id -> new Reports()))
        .satisfiesExactly(
            first -> assertThat(first).contains("commit action", "Reports.count"),
            second -> assertThat(second).contains("commit action", "Reports.times"));
  }

  static final class Lends extends Probe {
    final int[] counts = {0};
    final Station station = new Station();

    @Override
    void act() {
      counts[0]++;
      station.waiting++;
      int[] lent = counts;
      onCommit(() -> assertThat(lent[0] + station.waiting).isPositive());
    }
  }

  @Test
  void aCommitActionThatReadsAChangingPartOfItsLpIsNamed() {
    assertThat(warningsOf(id -> new Lends()))
        .satisfiesExactly(
            first -> assertThat(first).contains("uses Lends.station"),
            second -> assertThat(second).contains("is given Lends.counts"));
  }

  static final class Tariff implements Model {
    double fare = 1;

    @Override
    public Simulation build() {
      return Simulation.of(1, id -> new Rider());
    }

    final class Rider extends Probe {
      @Override
      void act() {
        output("paid " + fare);
        onCommit(() -> fare++);
      }
    }
  }

  @Test
  void aFieldThatACommitActionChangesAndAHandlerReadsIsNamed() {
    assertThatOnly(warningsOf(new Tariff().build())).contains("Tariff.fare", "Rider.act uses it");
  }
}
