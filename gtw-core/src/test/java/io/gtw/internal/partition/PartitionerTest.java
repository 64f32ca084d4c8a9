package io.gtw.internal.partition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class PartitionerTest {
  /** Straight cuts make 2 parts with one line across, 4 with two, 9 with four and 16 with six. */
  @ParameterizedTest
  @CsvSource({"2, 1", "4, 2", "9, 4", "16, 6"})
  void shuffledGridIsCutNearlyAsWellAsByStraightLines(int parts, int lines) {
    Traffic grid = grid(96, shuffled(96 * 96));
    int[] partOf = Partitioner.split(grid, parts);

    assertThat(cut(grid, partOf)).isLessThan(1.4 * lines * 96);
    assertEven(grid, partOf, parts);
  }

  @Test
  void gridInRowOrderIsHalvedBetweenTwoRows() {
    Traffic grid = grid(64, IntStream.range(0, 64 * 64).boxed().toList());

    assertThat(Partitioner.split(grid, 2)).isSorted().containsOnly(0, 1);
  }

  @Test
  void hiddenCommunitiesAreFound() {
    List<Integer> ids = shuffled(7 * 300);
    var random = new Random(2);
    var traffic = new Traffic(ids.size());
    for (int i = 0; i < 10 * ids.size(); i++) {
      int first = 300 * (i % 7);
      traffic.add(ids.get(first + random.nextInt(300)), ids.get(first + random.nextInt(300)), 1);
    }
    for (int community = 0; community < 7; community++) {
      traffic.add(ids.get(300 * community), ids.get(300 * ((community + 1) % 7) + 1), 1);
    }

    assertThat(cut(traffic, Partitioner.split(traffic, 7))).isEqualTo(7);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-300, 1, 1e305})
  void ringIsCutAtItsLightLinksInAnyUnit(double unit) {
    var ring = new Traffic(1000);
    for (int lp = 0; lp < 1000; lp++) {
      ring.add(lp, (lp + 1) % 1000, lp % 500 == 123 ? unit : 10 * unit);
      ring.setLoad(lp, 100 * unit);
    }

    assertThat(cut(ring, Partitioner.split(ring, 2))).isEqualTo(2 * unit);
  }

  @Test
  void starWithIsolatedLpsKeepsAsManyLeavesWithTheHubAsFit() {
    var star = new Traffic(200_000);
    for (int leaf = 1; leaf < 200_000; leaf += 2) {
      star.add(leaf, 0, 1);
    }
    int[] partOf = Partitioner.split(star, 4);

    assertThat(cut(star, partOf)).isLessThanOrEqualTo(100_000 - 49_999);
    assertEven(star, partOf, 4);
  }

  @Test
  void unequalLoadsWithNoLinksAreSpreadEvenly() {
    var traffic = new Traffic(5000);
    IntStream.range(0, 5000).forEach(lp -> traffic.setLoad(lp, lp < 40 ? 500 : lp % 7));

    assertEven(traffic, Partitioner.split(traffic, 5), 5);
  }

  @Test
  void lpHeavierThanAllTheRestHasAPartToItself() {
    Traffic grid = grid(20, shuffled(400));
    grid.setLoad(77, 1000);
    int[] partOf = Partitioner.split(grid, 4);

    assertThat(Arrays.stream(partOf).filter(part -> part == partOf[77])).hasSize(1);
  }

  @Test
  void repeatedPairsAreSummedAsTheyCome() {
    var traffic = new Traffic(3);
    for (int i = 0; i < 9000; i++) {
      traffic.add(i % 3, i / 3 % 3, 1);
    }
    assertThat(traffic.links()).isLessThan(100);
    traffic.merge();

    assertThat(IntStream.range(0, traffic.links()).mapToDouble(traffic::amount))
        .hasSize(6)
        .containsOnly(1000.0);
  }

  @Test
  void fewerLpsThanPartsGetOneEach() {
    assertThat(Partitioner.split(grid(2, shuffled(4)), 9)).doesNotHaveDuplicates();
  }

  @Test
  void anyGraphGetsTheSameValidSplitEachTime() {
    var random = new Random(3);
    for (int trial = 0; trial < 200; trial++) {
      int lps = 1 + random.nextInt(trial % 2 == 0 ? 12 : 300);
      int parts = 1 + random.nextInt(20);
      var traffic = new Traffic(lps);
      for (int i = random.nextInt(3 * lps); i > 0; i--) {
        traffic.add(random.nextInt(lps), random.nextInt(lps), Math.exp(9 * random.nextGaussian()));
        traffic.setLoad(
            random.nextInt(lps), Math.floor(Math.exp(trial % 5 * random.nextGaussian())));
      }
      int[] partOf = Partitioner.split(traffic, parts);

      assertThat(Arrays.stream(partOf)).hasSize(lps).allMatch(part -> part >= 0 && part < parts);
      assertThat(Partitioner.split(traffic, parts)).isEqualTo(partOf);
    }
  }

  private static List<Integer> shuffled(int count) {
    List<Integer> ids = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(ids, new Random(1));
    return ids;
  }

  private static Traffic grid(int side, List<Integer> ids) {
    var grid = new Traffic(side * side);
    for (int i = 0; i < side * side; i++) {
      if (i % side > 0) {
        grid.add(ids.get(i), ids.get(i - 1), 1);
      }
      if (i >= side) {
        grid.add(ids.get(i), ids.get(i - side), 1);
      }
    }
    return grid;
  }

  private static double cut(Traffic traffic, int[] partOf) {
    return IntStream.range(0, traffic.links())
        .filter(link -> partOf[traffic.from(link)] != partOf[traffic.to(link)])
        .mapToDouble(traffic::amount)
        .sum();
  }

  private static void assertEven(Traffic traffic, int[] partOf, int parts) {
    double[] loads = new double[parts];
    IntStream.range(0, partOf.length).forEach(lp -> loads[partOf[lp]] += traffic.load(lp));
    double even = Arrays.stream(loads).sum() / parts;
    assertThat(Arrays.stream(loads)).allMatch(load -> Math.abs(load / even - 1) < 0.041);
  }
}
