package io.gtw.internal.pool;

import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.internal.memory.Slabs;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PartitionedPoolsTest {
  /** Two slabs for each of the nine pools. */
  private static final long FIXED = 18 * Slabs.PAGE;

  @AutoClose private Workers workers;

  private void start(long fixedBytes) {
    workers = new Workers(1 << 24, PartitionedPools::strategy, fixedBytes);
  }

  @Test
  void aReceiverRepliesInTheBufferThatItWasSent() {
    start(Strategy.SELF_SIZING);
    long event = workers.send(0, 1);
    workers.free(1, List.of(event));

    assertThat(workers.send(1, 2)).isNotEqualTo(event);
    assertThat(workers.send(1, 1)).isNotEqualTo(event);
    assertThat(workers.send(1, 0)).isEqualTo(event);
  }

  @ParameterizedTest
  @ValueSource(longs = {Strategy.SELF_SIZING, FIXED})
  void aPageServesOnePairOfWorkers(long fixedBytes) {
    start(fixedBytes);
    SplittableRandom random = new SplittableRandom(1);
    Map<Long, Integer> pairOfPage = new HashMap<>();
    for (int i = 0; i < 500; i++) {
      int from = random.nextInt(Workers.COUNT);
      int to = random.nextInt(Workers.COUNT);
      int pair = 1 << from | 1 << to;
      List<Long> events = workers.sendMany(from, to, random.nextInt(100));
      for (long event : events) {
        assertThat(pairOfPage.computeIfAbsent(event / Slabs.PAGE, page -> pair)).isEqualTo(pair);
      }
      workers.free(to, events);
    }
    assertThat(pairOfPage.values().stream().distinct()).hasSize(6);
  }

  @Test
  void aSideThatOnlyReceivesGivesTheBuffersBack() {
    start(FIXED);
    List<Long> events = workers.exhaust(0, 1);
    workers.free(1, events);

    assertThat(workers.exhaust(0, 1))
        .isSubsetOf(events)
        .hasSizeGreaterThanOrEqualTo(events.size() - Workers.IN_SLAB / 2);
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "1, 0", "2, 2"})
  void anIdlePairGivesItsSlabsBack(int from, int to) {
    start(Strategy.SELF_SIZING);
    workers.free(to, workers.sendMany(from, to, 100 * Workers.IN_SLAB));
    assertThat(workers.budget.held()).isEqualTo(100 * Slabs.PAGE);

    workers.inRounds(10, BufferPools::trim);

    assertThat(workers.budget.held()).isLessThanOrEqualTo(Slabs.PAGE);
  }

  @Test
  void aBusyPairKeepsItsSlabs() {
    start(Strategy.SELF_SIZING);
    for (int i = 0; i < 20; i++) {
      workers.free(1, workers.sendMany(0, 1, 10 * Workers.IN_SLAB));
      workers.inRounds(1, BufferPools::trim);

      assertThat(workers.budget.held()).isBetween(10L * Slabs.PAGE, 11L * Slabs.PAGE);
    }
  }

  @Test
  void aRacingSourceExhaustsOnlyItsOwnFixedPool() {
    start(FIXED);

    for (int from = 0; from < Workers.COUNT; from++) {
      for (int to = 0; to < Workers.COUNT; to++) {
        assertThat(workers.exhaust(from, to)).hasSize(2 * Workers.IN_SLAB);
      }
    }
  }

  @Test
  void whatASafeSendBorrowsIsNotForSpeculation() {
    start(FIXED);
    workers.exhaust(0, 1);

    assertThat(workers.send(0, 1, 0, false)).isNotZero();
    assertThat(workers.send(0, 1)).isZero();
  }
}
