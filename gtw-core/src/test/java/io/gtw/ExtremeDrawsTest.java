package io.gtw;

import static io.gtw.RandomStreamTest.follows;
import static io.gtw.RandomStreamTest.hasMasses;
import static io.gtw.RandomStreamTest.phi;
import static java.lang.Double.MAX_VALUE;
import static java.lang.Double.MIN_VALUE;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.gtw.internal.random.RandomState;
import io.gtw.internal.random.Streams;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The samplers at the far ends of their parameters. */
@Tag("slow")
class ExtremeDrawsTest {
  private static final double[] SIZES = {
    0, MIN_VALUE, 1e-300, 1e-3, 1, 1e300, MAX_VALUE, POSITIVE_INFINITY
  };

  private final RandomStream random = RandomStream.of(42);

  /** These events lie below 2^-24 of an exponential's mean. */
  @Test
  void rareCountsHappenAtTheirRate() {
    happens(() -> random.poisson(5e-8) > 0, 400_000_000, 5e-8);
    happens(() -> random.geometric(1e-9) < 50, 200_000_000, 5e-8);
    happens(() -> random.exponential(1e9) < 50, 200_000_000, 5e-8);
  }

  /** About six of these draws would lie below it. */
  @Test
  void anExponentialOfAnOrdinaryMeanKeepsItsFloor() {
    double least = 1;
    for (int i = 0; i < 100_000_000; i++) {
      least = Math.min(least, random.exponential(1024));
    }

    assertThat(least).isEqualTo(0x1p-14);
  }

  @Test
  void unlikelyOutcomesHappenAtTheirRate() {
    happens(() -> random.chance(1e-5), 10_000_000, 1e-5);
    happens(() -> !random.chance(1 - 1e-5), 10_000_000, 1e-5);
    happens(() -> random.choose(1e300, 1e295, 1e-300) == 1, 10_000_000, 1e-5);
    happens(() -> random.binomial(10, 1e-6) > 0, 10_000_000, 1e-5);
    happens(() -> random.geometric(1 - 1e-4) > 0, 1_000_000, 1e-4);
    // For a small shape k, P(X > 1) is k times the exponential integral of 1.
    happens(() -> random.gamma(1e-3, 1) > 1, 500_000, 1e-3 * 0.21938);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-310, 1e-170, 1e160, MAX_VALUE})
  void boundedDrawsKeepTheirShapeAtAnyWidth(double bound) {
    follows(() -> random.uniform(-bound, bound) / bound, x -> (x + 1) / 2);
    follows(
        () -> random.triangular(-bound, 0, bound) / bound,
        x -> x < 0 ? (1 + x) * (1 + x) / 2 : 1 - (1 - x) * (1 - x) / 2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-310, 1e306})
  void unboundedDrawsKeepTheirShapeAtAnyScale(double scale) {
    follows(() -> random.exponential(scale) / scale, x -> 1 - Math.exp(-x));
    follows(() -> random.normal(0, scale) / scale, RandomStreamTest::phi);
    follows(() -> random.gamma(2, scale) / scale, x -> 1 - Math.exp(-x) * (1 + x));
  }

  @Test
  void drawIsFiniteIfOnlyAStepOnTheWayToItIsNot() {
    happens(() -> random.normal(-MAX_VALUE, MAX_VALUE) > MAX_VALUE, 100_000, 1 - phi(2));
    // Each is the chance to pass a bound that is 1e500 times the scale, or 1e-500 times.
    double root = Math.pow(10, 0.5);
    happens(() -> random.weibull(1e-3, 1e-250) > 1e250, 100_000, Math.exp(-root));
    happens(() -> random.weibull(1e-3, 1e250) > 1e-250, 100_000, Math.exp(-1 / root));
    happens(() -> random.pareto(1e-3, 1e-250) > 1e250, 100_000, 1 / root);
    // Near 0 the distribution function is x^k / Gamma(1 + k).
    happens(() -> random.gamma(1e-3, 1e250) < 1e-250, 100_000, 1 / root / 0.999424);
  }

  @Test
  void hugeShapesAndCountsApproachTheirLimits() {
    int most = Integer.MAX_VALUE;
    follows(() -> (random.gamma(1e24, 1) - 1e24) / 1e12, RandomStreamTest::phi);
    follows(() -> (random.weibull(1e9, 1) - 1) * 1e9, x -> 1 - Math.exp(-Math.exp(x)));
    follows(() -> (random.pareto(1e9, 1) - 1) * 1e9, x -> 1 - Math.exp(-x));
    follows(() -> (random.logNormal(0, 1e-9) - 1) * 1e9, RandomStreamTest::phi);
    follows(() -> Math.log(random.logNormal(0, 100)) / 100, RandomStreamTest::phi);
    follows(() -> (double) random.geometric(1e-17) * 1e-17, x -> 1 - Math.exp(-x));
    follows(() -> (double) random.nextInt(most) / most, DoubleUnaryOperator.identity());
    follows(() -> ((double) random.poisson(1e15) - 1e15) / Math.sqrt(1e15), RandomStreamTest::phi);
    follows(
        () -> (random.binomial(most, 0.5) - most / 2.0) / Math.sqrt(most / 4.0),
        RandomStreamTest::phi);
    happens(() -> random.binomial(most, 1.0 / most) == 0, 20_000, Math.exp(-1));
    happens(() -> random.binomial(most, 1 - 1.0 / most) == most, 20_000, Math.exp(-1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {MIN_VALUE, 1e-300, 1e307})
  void onlyTheRatiosOfWeightsMatter(double unit) {
    hasMasses(() -> random.choose(0, unit, 2 * unit, 3 * unit, 0), k -> k / 6.0);
  }

  @Test
  void certainDrawsAreExact() {
    always(0, each -> each.exponential(0));
    always(POSITIVE_INFINITY, each -> each.exponential(POSITIVE_INFINITY));
    always(POSITIVE_INFINITY, each -> each.uniform(0, POSITIVE_INFINITY));
    always(POSITIVE_INFINITY, each -> each.normal(POSITIVE_INFINITY, MAX_VALUE));
    always(POSITIVE_INFINITY, each -> each.gamma(1e-3, POSITIVE_INFINITY));
    always(POSITIVE_INFINITY, each -> each.weibull(1e-3, POSITIVE_INFINITY));
    always(0, each -> each.weibull(1e-4, 0));
    always(3, each -> each.weibull(POSITIVE_INFINITY, 3));
    always(3, each -> each.pareto(POSITIVE_INFINITY, 3));
    always(MAX_VALUE, each -> each.gamma(MAX_VALUE, 1));
    always(3, each -> each.normal(3, 0));
    always(0, each -> each.logNormal(Double.NEGATIVE_INFINITY, 1));
    always(0, each -> each.chance(0) ? 1 : 0);
    always(1, each -> each.chance(1) ? 1 : 0);
    always(0, each -> each.nextInt(1));
    always(0, each -> (double) each.poisson(0));
    always(0, each -> (double) each.geometric(1));
    always(0, each -> each.binomial(0, 1));
    always(0, each -> each.binomial(Integer.MAX_VALUE, 0));
    always(Integer.MAX_VALUE, each -> each.binomial(Integer.MAX_VALUE, 1));
    assertThat(random.geometric(MIN_VALUE)).isEqualTo(Long.MAX_VALUE);
  }

  @Test
  void everyDrawLiesInItsSupport() {
    double top = POSITIVE_INFINITY;
    for (double one : SIZES) {
      for (double other : SIZES) {
        if (one == top) {
          continue;
        }
        liesIn(-one, other, each -> each.uniform(-one, other));
        liesIn(-top, top, each -> each.normal(other, one));
        liesIn(0, top, each -> each.logNormal(-other, one));
        if (one > 0) {
          liesIn(0, top, each -> each.gamma(one, other));
          liesIn(0, top, each -> each.weibull(one, other));
        }
        if (one > 0 && other > 0) {
          liesIn(other, top, each -> each.pareto(one, other));
        }
        if (other < top) {
          liesIn(-one, other, each -> each.triangular(-one, -one, other));
          liesIn(-one, other, each -> each.triangular(-one, 0, other));
          liesIn(-one, other, each -> each.triangular(-one, other, other));
        }
      }
    }
  }

  @Test
  void parametersOfNoDistributionAreRefused() {
    double top = POSITIVE_INFINITY;
    List<ThrowingCallable> draws =
        List.of(
            () -> random.uniform(NaN, 1),
            () -> random.uniform(0, NaN),
            () -> random.uniform(-top, 0),
            () -> random.exponential(NaN),
            () -> random.normal(NaN, 1),
            () -> random.normal(0, NaN),
            () -> random.normal(0, top),
            () -> random.logNormal(NaN, 1),
            () -> random.logNormal(0, NaN),
            () -> random.logNormal(0, top),
            () -> random.gamma(NaN, 1),
            () -> random.gamma(1, NaN),
            () -> random.weibull(NaN, 1),
            () -> random.weibull(1, NaN),
            () -> random.pareto(NaN, 1),
            () -> random.pareto(1, NaN),
            () -> random.triangular(0, NaN, 1),
            () -> random.triangular(-top, 0, 1),
            () -> random.triangular(0, 1, top),
            () -> random.geometric(NaN),
            () -> random.binomial(1, NaN),
            () -> random.poisson(NaN),
            () -> random.poisson(top),
            () -> random.choose(1, NaN),
            () -> random.choose(MAX_VALUE, MAX_VALUE));

    assertThat(draws)
        .allSatisfy(
            draw ->
                assertThatIllegalArgumentException()
                    .isThrownBy(draw)
                    .withMessageMatching(".*, not (NaN|-?Infinity)"));
  }

  /** Holds a count to within three deviations of the binomial's mean. */
  private static void happens(BooleanSupplier event, int trials, double chance) {
    long count = 0;
    for (int i = 0; i < trials; i++) {
      count += event.getAsBoolean() ? 1 : 0;
    }
    double mean = trials * chance;
    assertThat((double) count).isCloseTo(mean, within(3 * Math.sqrt(mean * (1 - chance))));
  }

  private static void always(double value, ToDoubleFunction<RandomStream> sampler) {
    liesIn(value, value, sampler);
  }

  /** The stream's first 64 bits are all 0, which no test would meet by chance. */
  private static void liesIn(double low, double high, ToDoubleFunction<RandomStream> sampler) {
    RandomState state = Streams.standalone(0);
    Streams.moveTo(state, -0x9e3779b97f4a7c15L);
    RandomStream stream = new RandomStream(state);
    for (int i = 0; i < 200; i++) {
      double draw = sampler.applyAsDouble(stream);
      assertThat(draw >= low && draw <= high).as("%s in [%s, %s]", draw, low, high).isTrue();
    }
  }
}
