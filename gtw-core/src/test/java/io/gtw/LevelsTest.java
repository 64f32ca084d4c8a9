package io.gtw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class LevelsTest {
  @Test
  void aTotalIsTheMeanOfTheSumOfLevelsFromTheWarmUpToTheEnd() {
    TimeAverage untouched = new TimeAverage("n");
    untouched.set(1);
    Timetable<TimeAverage> changing =
        new Timetable<>(new TimeAverage("n"))
            .at(0, n -> n.set(50))
            .at(1, n -> n.set(3))
            .at(4, n -> n.set(99))
            .at(4, n -> n.set(5))
            .at(6, n -> assertThat(n.mean()).isEqualTo((3 * 2 + 5 * 2) / 4.0))
            .finishing((n, results) -> results.put("own", results.meanOf(n)));

    Results results = Timetable.of(new Timetable<>(untouched), changing).warmUp(2).run().results();

    double own = (3 * 2 + 5 * 6) / 8.0;
    assertThat(results.asMap())
        .isEqualTo(
            Map.of(
                "n.mean",
                1 + own,
                "n.meanOfEach",
                (1 + own) / 2,
                "n.weightedMean",
                (1 + own) / 2,
                "n.max",
                5.0,
                "own",
                own));
  }

  @Test
  void aDeletedLpHasNoLevelFromItsDeletionToTheEnd() {
    Timetable<?> brief =
        new Timetable<>(List.of(new TimeAverage("n"), new Series("s", 2)))
            .at(1, levels -> levels.forEach(level -> level.set(5)))
            .deletedAt(6);

    Results results = Timetable.of(brief, new Timetable<>("lives on")).run().results();

    assertThat(results.timeAverage("n").mean()).isEqualTo(5 * 5 / 10.0);
    assertThat(results.series("s").values()).containsExactly(0.0, 5.0, 5.0, 0.0, 0.0);
  }

  @Test
  void aRunThatEndsWithinTheWarmUpHasNoMeanAndNoSamples() {
    Timetable<?> lp =
        new Timetable<>(List.of(new TimeAverage("n"), new Series("s", 2)))
            .at(1, levels -> levels.forEach(level -> level.set(5)));

    Results results = Timetable.of(lp).warmUp(20).run().results();

    assertThat(results.number("n.mean")).isNaN();
    assertThat(results.number("n.max")).isNaN();
    assertThat(results.series("s").values()).isEmpty();
  }

  @Test
  void aMeanWithNoClockNamesTheRemedy() {
    Timetable<?> lp = new Timetable<>(new TimeAverage("n")).finishing((n, results) -> n.mean());

    assertThatThrownBy(Timetable.of(lp)::run).hasMessageContaining("results.meanOf");
  }

  @Test
  void aSeriesSumsTheLevelsAtTheFinestIntervalThatFitsItsBound() {
    Random random = new Random(2);
    for (int trial = 0; trial < 60; trial++) {
      int bound = random.nextInt(2, 40);
      int warmUp = random.nextInt(3) * 5;
      int end = random.nextInt(20, 400);
      double interval = trial == 0 ? Double.MIN_VALUE : random.nextInt(1, 30) / 10.0;
      TreeMap<Double, Integer> changes = new TreeMap<>();
      Timetable<?>[] lps = new Timetable<?>[4];
      for (int id = 0; id < lps.length; id++) {
        Timetable<Series> lp = new Timetable<>(new Series("s", interval, bound));
        for (int i = 0; i < 3 * id * id; i++) {
          double time = random.nextInt(end * id / 3);
          int amount = random.nextInt(-9, 10);
          lp.at(time, series -> series.add(amount));
          changes.merge(time, amount, Integer::sum);
        }
        lps[id] = lp;
      }

      Series total = Timetable.of(lps).warmUp(warmUp).runUntil(end).results().series("s");

      double step = interval;
      while (warmUp + bound * step < end) {
        step *= 2;
      }
      List<Double> expected = new ArrayList<>();
      for (int i = 0; warmUp + i * step < end; i++) {
        var before = changes.headMap(warmUp + i * step, true).values();
        expected.add(before.stream().mapToDouble(amount -> amount).sum());
      }
      assertThat(total.values()).isEqualTo(expected).hasSizeBetween(1, bound);
      assertThat(total.time(1)).isEqualTo(warmUp + step);
    }
  }

  @Test
  void aSeriesRefusesSettingsThatMakeNoSense() {
    assertThatThrownBy(() -> new Series("s", 0)).hasMessageContaining("more than 0");
    assertThatThrownBy(() -> new Series("s", Double.NaN)).hasMessageContaining("not NaN");
    assertThatThrownBy(() -> new Series("s", 1, 1)).hasMessageContaining("from 2 to 1000000");
  }
}
