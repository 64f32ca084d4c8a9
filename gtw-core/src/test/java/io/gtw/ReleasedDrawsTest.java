package io.gtw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each hash is what release 0.1.0 gives. Users' results hang on these bits, so never change one.
 */
class ReleasedDrawsTest {
  static Stream<Arguments> samplers() {
    return Stream.of(
        drew("nextInt", 0x0cf39b0223252b94L, random -> random.nextInt(1_000_003)),
        drew("chance", 0x938b2dd411667e74L, random -> random.chance(0.3) ? 1 : 0),
        drew("uniform", 0xe337c86fa3be7aadL, random -> random.uniform(-0.1, 7.3)),
        drew("wide uniform", 0xcf0b7a87802bf0f8L, random -> random.uniform(-8e307, 8e307)),
        drew("exponential", 0xcdc597be7c281528L, random -> random.exponential(2.7)),
        drew(
            "endless exponential",
            0xfb610a0e2c8e2d41L,
            random -> random.exponential(Double.POSITIVE_INFINITY)),
        drew("normal", 0xd70f9932b7ce9abaL, random -> random.normal(3.1, 0.7)),
        drew("logNormal", 0x28aea9ae6a50daa2L, random -> random.logNormal(0.3, 1.1)),
        drew("gamma", 0x83f7310e7ddb1958L, random -> random.gamma(2.5, 1.3)),
        drew("skewed gamma", 0xf93bb345c994187bL, random -> random.gamma(0.3, 1.3)),
        drew("gamma that underflows", 0xc5c240acd0ef7350L, random -> random.gamma(0.001, 1000)),
        drew("weibull", 0x387f32eff2e01f4cL, random -> random.weibull(0.7, 1.3)),
        drew("pareto", 0xda6cb96c6bf11a3cL, random -> random.pareto(1.2, 0.3)),
        drew("pareto that overflows", 0x075ae7b927866879L, random -> random.pareto(0.001, 3)),
        drew("triangular", 0xbd3fd98622c6ca09L, random -> random.triangular(-0.1, 0.7, 3.3)),
        drew("right triangular", 0x1675fb8b954ff4f5L, random -> random.triangular(0.1, 0.1, 3.3)),
        drew("flat triangular", 0xce7d089142275defL, random -> random.triangular(2, 2, 2)),
        drew("geometric", 0x039ae57b0ecd3b05L, random -> (double) random.geometric(0.01)),
        drew("short binomial", 0x7c9b4116070b7d40L, random -> random.binomial(20, 0.3)),
        drew("long binomial", 0x053e29ea0f60f98aL, random -> random.binomial(100_000, 0.3)),
        drew("small poisson", 0x9e0ff177cc209a35L, random -> (double) random.poisson(3.5)),
        drew("large poisson", 0x590ea82d014bc707L, random -> (double) random.poisson(1e6)),
        drew("choose", 0xebaf5e86069e65b0L, random -> random.choose(0.1, 0, 2.3, 0.7)));
  }

  private static Arguments drew(String name, long hash, ToDoubleFunction<RandomStream> sampler) {
    return Arguments.argumentSet(name, hash, sampler);
  }

  @ParameterizedTest
  @MethodSource("samplers")
  void drawsHaveTheSameBitsAndUseAsMuchOfTheStream(
      long released, ToDoubleFunction<RandomStream> sampler) {
    RandomStream random = RandomStream.of(7);
    long hash = 0;
    for (int i = 0; i < 5000; i++) {
      hash = 31 * Long.rotateLeft(hash, 7) + Double.doubleToLongBits(sampler.applyAsDouble(random));
    }

    assertThat(hash ^ random.nextLong()).isEqualTo(released);
  }
}
