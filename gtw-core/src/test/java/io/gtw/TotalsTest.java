package io.gtw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TotalsTest {
  private static Counter counted(int amount) {
    Counter counter = new Counter("n");
    counter.add(amount);
    return counter;
  }

  @Test
  void aStatisticAnywhereInTheStateCountsOnce() {
    Counter twice = counted(1);
    Object nested = new HashMap<>(Map.of("a", List.of(twice, counted(10)), "b", twice));

    Results results =
        Timetable.of(new Timetable<>(nested), new Timetable<>(counted(100))).run().results();

    assertThat(results.asMap()).isEqualTo(Map.of("n", 111L));
    assertThat(results.count("n")).isEqualTo(111);
  }

  @Test
  void statisticsOfOneNameMustBeAlike() {
    assertThatThrownBy(
            Timetable.of(new Timetable<>(new Tally("x")), new Timetable<>(new Counter("x")))::run)
        .isInstanceOf(SimulationException.class)
        .hasMessageContainingAll("LP 1", "'x' is a Counter here and a Tally elsewhere");
    assertThatThrownBy(
            Timetable.of(new Timetable<>(List.of(new Series("x", 1), new Series("x", 2))))::run)
        .hasMessageContainingAll("every 2.0 here", "every 1.0 elsewhere");
  }

  @Test
  void noResultOverwritesAFigureOfAStatisticNorTheReverse() {
    Simulation after =
        Timetable.of(new Timetable<>(new Tally("x"))).conclude(results -> results.put("x.mean", 1));
    Simulation before =
        Timetable.of(
            new Timetable<>("").finishing((none, results) -> results.add("n", 1)),
            new Timetable<>(counted(1)));

    assertThatThrownBy(after::run).hasMessageContaining("'x.mean' names both");
    assertThatThrownBy(before::run).hasMessageContaining("'n' names both");
  }

  @Test
  void aHiddenStatisticStaysHiddenAndWhole() {
    Results results =
        Timetable.of(
                new Timetable<>(counted(1)).finishing((n, sofar) -> sofar.remove("n")),
                new Timetable<>(List.of(counted(2), new Tally("t"), new Series("s", 5))))
            .conclude(all -> all.put("n", 2 * all.counter("n").count()))
            .conclude(all -> List.of("t", "s.start").forEach(all::remove))
            .run()
            .results();

    assertThat(results.asMap())
        .isEqualTo(Map.of("n", 6L, "s.interval", 5.0, "s.values", List.of(0.0, 0.0)));
    assertThat(results.statistics()).containsExactly(results.series("s"));
  }

  @Test
  void finishMayObserveIntoATotal() {
    Timetable<?> lp =
        new Timetable<>(new Tally("x")).finishing((own, results) -> results.tally("x").add(7));

    assertThat(Timetable.of(lp).run().results().number("x.mean")).isEqualTo(7);
  }

  @Test
  void aFigureMeansWhatItsStatisticDoesUnlessDescribedItself() {
    Results results = Timetable.of(new Timetable<>(new Tally("x"))).run().results();
    results.describe("x", "seconds");
    results.describe("x.count", "jobs");

    assertThat(results.meaning("x.mean")).contains("seconds");
    assertThat(results.meaning("x.count")).contains("jobs");
  }

  @Test
  void aWrongNameOrKindSaysWhatThereIs() {
    Results results = Timetable.of(new Timetable<>(new Tally("x"))).run().results();

    assertThatThrownBy(() -> results.tally("y")).hasMessage("no statistic 'y' among [x]");
    assertThatThrownBy(() -> results.series("x")).hasMessageContaining("a Tally, not a Series");
  }
}
