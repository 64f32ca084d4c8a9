package io.gtw;

import static io.gtw.Warnings.assertThatOnly;
import static io.gtw.Warnings.warningsOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ObservationsTest {
  @Test
  void aSmallSpreadSurvivesALargeMeanAndUnevenMerges() {
    Tally[] parts = {new Tally("x"), new Tally("x"), new Tally("x"), new Tally("x")};
    int n = 1000;
    IntStream.rangeClosed(1, n).forEach(i -> parts[i < 2 ? 1 : i < 300 ? 2 : 3].add(1e12 + i));

    Tally total = Timetable.of(new Timetable<>(parts)).run().results().tally("x");

    assertThat(total.count()).isEqualTo(n);
    assertThat(total.mean()).isCloseTo(1e12 + (n + 1) / 2.0, within(1e-3));
    assertThat(total.deviation()).isCloseTo(Math.sqrt(n * (n + 1) / 12.0), within(1e-3));
    assertThat(List.of(total.min(), total.max())).containsExactly(1e12 + 1, 1e12 + n);
  }

  @Test
  void mergedQuantilesAreWithinTheStatedErrorAtAnyScaleAndSign() {
    Random random = new Random(1);
    for (DoubleSupplier source :
        List.<DoubleSupplier>of(
            random::nextExponential,
            random::nextGaussian,
            () -> Math.scalb(random.nextGaussian(), random.nextInt(-900, 900)),
            () -> random.nextBoolean() ? 0 : -Double.MAX_VALUE * random.nextDouble(0.99, 1))) {
      double[] data = DoubleStream.generate(source).limit(5000).toArray();
      Histogram[] parts = {new Histogram("x"), new Histogram("x"), new Histogram("x")};
      Arrays.stream(data).forEach(value -> parts[random.nextInt(3)].add(value));
      Arrays.sort(data);

      Histogram total = Timetable.of(new Timetable<>(parts)).run().results().histogram("x");

      for (int percent = 1; percent < 100; percent++) {
        double exact = data[50 * percent - 1];
        assertThat(total.quantile(percent / 100.0)).isCloseTo(exact, within(Math.abs(exact) / 128));
      }
      assertThat(total.quantile(0)).isEqualTo(data[0]);
      assertThat(total.quantile(1)).isEqualTo(data[4999]);
      assertThat(total.buckets().values().stream().mapToLong(n -> n).sum()).isEqualTo(5000);
    }
  }

  @Test
  void smallWholeNumbersHaveExactQuantiles() {
    Histogram hops = new Histogram("hops");
    IntStream.rangeClosed(29, 128).forEach(hops::add);

    for (int percent = 1; percent <= 100; percent++) {
      assertThat(hops.quantile(percent / 100.0)).isEqualTo(28 + percent);
    }
  }

  @Test
  void bothZerosShareABucket() {
    Histogram histogram = new Histogram("x");
    DoubleStream.of(-0.0, 0.0, -3, 5).forEach(histogram::add);

    assertThat(histogram.buckets()).isEqualTo(Map.of(-3.0, 1L, 0.0, 2L, 5.0, 1L));
  }

  @Test
  void observationsCountFromTheWarmUpOn() {
    record All(Counter counter, Tally tally, Histogram histogram) {
      void add(int value) {
        counter.add(value);
        tally.add(value);
        histogram.add(value);
      }
    }
    Timetable<All> lp =
        new Timetable<>(new All(new Counter("c"), new Tally("t"), new Histogram("h")))
            .at(2.9, all -> all.add(100))
            .at(3, all -> all.add(2))
            .at(4, all -> all.add(4));

    assertThat(Timetable.of(lp).warmUp(3).run().results().asMap())
        .containsAllEntriesOf(Map.of("c", 6L, "t.mean", 3.0, "h.count", 2L, "h.p99", 4.0));
  }

  @Test
  void aRunThatEndsWithinItsWarmUpSaysSo() {
    assertThatOnly(warningsOfARunUntil(2, 3)).contains("warm-up", "3.0");
    assertThat(warningsOfARunUntil(3, 3)).hasSize(1);
    assertThat(warningsOfARunUntil(4, 3)).isEmpty();
    assertThat(warningsOfARunUntil(0, 0)).isEmpty();
  }

  private static List<String> warningsOfARunUntil(double end, double warmUp) {
    Timetable<Tally> lp = new Timetable<>(new Tally("t")).at(5, tally -> tally.add(1));
    return warningsOf(Timetable.of(lp).warmUp(warmUp).endTime(end));
  }

  @Test
  void withNoObservationsEveryFigureButTheCountIsNaN() {
    Map<String, Object> figures =
        Timetable.of(new Timetable<>(new Histogram("x"))).run().results().asMap();

    assertThat(figures).hasSize(8).containsEntry("x.count", 0L);
    assertThat(figures.values()).containsOnly(0L, Double.NaN);
  }

  @Test
  void numbersThatAreNotFiniteAreRefusedByName() {
    for (DoubleConsumer statistic :
        List.<DoubleConsumer>of(
            new Tally("x")::add,
            new Histogram("x")::add,
            new TimeAverage("x")::set,
            new Series("x", 1)::add)) {
      for (double value : new double[] {Double.NaN, Double.NEGATIVE_INFINITY}) {
        assertThatThrownBy(() -> statistic.accept(value))
            .hasMessage("the statistic 'x' takes finite numbers, not " + value);
      }
    }
    assertThatThrownBy(() -> new Histogram("x").quantile(99)).hasMessageContaining("0 to 1");
  }
}
