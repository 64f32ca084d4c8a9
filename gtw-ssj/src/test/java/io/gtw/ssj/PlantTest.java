package io.gtw.ssj;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gtw.Mode;
import io.gtw.Partition;
import io.gtw.Run;
import io.gtw.ssj.Plant.Figures;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import umontreal.ssj.stat.Tally;

class PlantTest {
  private static final int REPLICATIONS = 10;
  private static final double END = 10_000;

  /** Student's t for 99% on 9 degrees of freedom. */
  private static final double T = 3.25;

  @ParameterizedTest
  @EnumSource(names = {"OPTIMISTIC", "CONSERVATIVE", "MIXED"})
  void twoWorkersGiveTheFiguresAndDigestOfOne(Mode mode) {
    Run one = ParallelPlant.build().workers(1).runUntil(2000);

    for (Partition partition : List.of(Partition.block(), Partition.roundRobin())) {
      Run two = ParallelPlant.build().workers(2).mode(mode).partition(partition).runUntil(2000);

      assertThat(two.results().asMap()).isEqualTo(one.results().asMap());
      assertThat(two.digest()).isEqualTo(one.digest());
    }
    assertThat(one.results().count("stays")).isGreaterThan(10_000);
  }

  @Test
  void subModelsAgreeWithOneSsjModelAndWithJacksonsTheorem() {
    List<Figures> whole =
        IntStream.range(0, REPLICATIONS).mapToObj(each -> SsjPlant.run(each, END)).toList();
    List<Figures> parts =
        IntStream.range(0, REPLICATIONS)
            .mapToObj(seed -> ParallelPlant.build().seed(seed).workers(1).runUntil(END))
            .map(ParallelPlant::figuresOf)
            .toList();
    // A job makes two visits on average, so a machine has the load 0.7; a drive takes 3.
    double stay = 1 / (1 - 0.7);

    requireAgreement(tally(whole, Figures::stay), tally(parts, Figures::stay), stay);
    requireAgreement(
        tally(whole, Figures::leadTime), tally(parts, Figures::leadTime), 2 * (stay + 3) + 2);
  }

  private static void requireAgreement(Tally whole, Tally parts, double theory) {
    double margin = T * Math.sqrt((whole.variance() + parts.variance()) / REPLICATIONS);

    assertThat(margin).isLessThan(0.05 * theory);
    assertThat(parts.average()).isCloseTo(whole.average(), within(margin));
    assertThat(parts.average()).isCloseTo(theory, within(margin));
  }

  private static Tally tally(List<Figures> runs, ToDoubleFunction<Figures> figure) {
    Tally tally = new Tally();
    runs.stream().mapToDouble(figure).forEach(tally::add);
    return tally;
  }
}
