package io.gtw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RandomStreamTest {
  private static final int DRAWS = 100_000;

  /** Kolmogorov's bound, which a true sampler exceeds once in 10,000 seeds. */
  private static final double GREATEST_GAP = 2.23 / Math.sqrt(DRAWS);

  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private final RandomStream random = RandomStream.of(42);

  /** The JDK's generator is an independent SplitMix64. Its first output mixes seed plus gamma. */
  private static SplittableRandom splitMixFor(long seed) {
    return new SplittableRandom(new SplittableRandom(~seed - GOLDEN_GAMMA).nextLong());
  }

  @Test
  void bitsAreThoseOfSplitMix64() {
    SplittableRandom expected = splitMixFor(42);
    for (int i = 0; i < 1000; i++) {
      assertThat(random.nextLong()).isEqualTo(expected.nextLong());
      assertThat(random.nextDouble()).isEqualTo(expected.nextDouble());
      assertThat(random.nextInt(1024)).isEqualTo(expected.nextLong() >>> 54);
    }
  }

  @Test
  void normalHasTheBitsOfTheJdksPolarMethod() {
    SplittableRandom source = splitMixFor(42);
    @SuppressWarnings("serial")
    java.util.Random polar =
        new java.util.Random() {
          @Override
          public double nextDouble() {
            return source.nextDouble();
          }
        };
    for (int i = 0; i < 1000; i++) {
      assertThat(random.normal(0, 1)).isEqualTo(polar.nextGaussian());
      polar.nextGaussian();
    }
  }

  @Test
  void continuousDrawsFollowTheirDistributionFunctions() {
    follows(() -> random.uniform(-1, 3), x -> (x + 1) / 4);
    follows(() -> random.exponential(5), x -> 1 - Math.exp(-x / 5));
    follows(() -> random.normal(3, 2), x -> phi((x - 3) / 2));
    follows(() -> random.logNormal(1, 0.5), x -> phi((Math.log(x) - 1) / 0.5));
    follows(() -> random.gamma(2, 3), x -> 1 - Math.exp(-x / 3) * (1 + x / 3));
    follows(() -> random.gamma(0.5, 2), x -> 2 * phi(Math.sqrt(x)) - 1);
    follows(() -> random.weibull(1.5, 2), x -> 1 - Math.exp(-Math.pow(x / 2, 1.5)));
    follows(() -> random.pareto(2.5, 4), x -> 1 - Math.pow(4 / x, 2.5));
    follows(() -> random.triangular(0, 1, 4), x -> x < 1 ? x * x / 4 : 1 - (4 - x) * (4 - x) / 12);
  }

  @Test
  void exponentialKeepsItsFarTail() {
    long beyond =
        DoubleStream.generate(() -> random.exponential(1))
            .limit(5_000_000)
            .filter(x -> x > 9)
            .count();

    double expected = 5e6 * Math.exp(-9);
    assertThat((double) beyond).isCloseTo(expected, within(4 * Math.sqrt(expected)));
  }

  @Test
  void simpleDiscreteDrawsFollowTheirMasses() {
    hasMasses(() -> random.nextInt(7), k -> 1.0 / 7);
    hasMasses(() -> random.chance(0.3) ? 1 : 0, k -> k == 0 ? 0.7 : 0.3);
    hasMasses(() -> random.geometric(0.2), k -> 0.2 * Math.pow(0.8, k));
    hasMasses(() -> random.choose(0, 1, 2, 3, 0), k -> k / 6.0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 5, 30, 500})
  void poissonFollowsItsMasses(double mean) {
    hasMasses(
        () -> random.poisson(mean), k -> Math.exp(k * Math.log(mean) - mean - logFactorial(k)));
  }

  @ParameterizedTest
  @CsvSource({"10, 0.3", "25, 0.5", "1000, 0.9"})
  void binomialFollowsItsMasses(int n, double p) {
    hasMasses(
        () -> random.binomial(n, p),
        k ->
            Math.exp(
                logFactorial(n)
                    - logFactorial(k)
                    - logFactorial(n - k)
                    + k * Math.log(p)
                    + (n - k) * Math.log(1 - p)));
  }

  @Test
  void shuffleGivesEveryOrderAlike() {
    Map<List<Integer>, Integer> numbers = new HashMap<>();
    hasMasses(
        () -> {
          List<Integer> items = new ArrayList<>(List.of(1, 2, 3, 4));
          random.shuffle(items);
          return numbers.computeIfAbsent(items, order -> numbers.size());
        },
        k -> 1.0 / 24);
  }

  @Test
  void firstDrawsOfNeighbouringLpsAreIndependent() {
    double[] draws = new double[2 * DRAWS];
    Engine.SEQUENTIAL.run(
        Puppet.starting(draws.length, lp -> draws[lp.id()] = lp.random().nextDouble()));

    var each = Arrays.stream(draws).iterator();
    follows(() -> each.nextDouble() * each.nextDouble(), x -> x - x * Math.log(x));
  }

  @Test
  void badParametersAreRefusedWithTheirValue() {
    assertThatIllegalArgumentException().isThrownBy(() -> random.nextInt(0));
    assertThatIllegalArgumentException().isThrownBy(() -> random.chance(Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> random.choose(0, 0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> random.exponential(-2))
        .withMessageContainingAll("mean", "-2.0");
  }

  static void follows(DoubleSupplier sampler, DoubleUnaryOperator distribution) {
    double[] sorted = DoubleStream.generate(sampler).limit(DRAWS).sorted().toArray();
    double gap = 0;
    for (int i = 0; i < DRAWS; i++) {
      gap = Math.max(gap, Math.abs(distribution.applyAsDouble(sorted[i]) - (i + 0.5) / DRAWS));
    }
    assertThat(gap).isLessThan(GREATEST_GAP);
  }

  static void hasMasses(DoubleSupplier sampler, IntToDoubleFunction mass) {
    double[] sorted = DoubleStream.generate(sampler).limit(DRAWS).sorted().toArray();
    double expected = 0;
    int seen = 0;
    for (int k = 0; seen < DRAWS; k++) {
      expected += mass.applyAsDouble(k);
      while (seen < DRAWS && sorted[seen] <= k) {
        seen++;
      }
      assertThat((double) seen / DRAWS).as("up to %s", k).isCloseTo(expected, within(GREATEST_GAP));
    }
  }

  /** The standard normal distribution function, by its power series. */
  static double phi(double x) {
    double sum = 0;
    double term = x;
    for (int n = 3; Math.abs(term) > 1e-12; n += 2) {
      sum += term;
      term *= x * x / n;
    }
    return 0.5 + sum * Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
  }

  private static double logFactorial(int n) {
    return n < 2 ? 0 : Math.log(n) + logFactorial(n - 1);
  }
}
