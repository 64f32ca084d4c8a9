package io.gtw.internal.pool;

import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.Pool;
import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Slabs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What the executive asks of every strategy, self-sizing and fixed. */
@ParameterizedClass(name = "{0}, fixed bytes {1}")
@MethodSource("everyStrategy")
class PoolContractTest {
  private static final long CAP = 4 << 20;
  private static final long FIXED = 36L * Slabs.PAGE;

  private record Sent(int receiver, long event) {}

  private final boolean selfSizing;
  @AutoClose private final Workers workers;

  PoolContractTest(Pool pool, long fixedBytes) {
    selfSizing = fixedBytes == Strategy.SELF_SIZING;
    workers = new Workers(CAP, Strategies.of(pool), fixedBytes);
  }

  static Stream<Arguments> everyStrategy() {
    return Stream.of(Strategy.SELF_SIZING, FIXED)
        .flatMap(bytes -> Stream.of(Pool.values()).map(pool -> Arguments.of(pool, bytes)));
  }

  @Test
  void buffersInUseAreAlignedAndNeverOverlap() {
    SplittableRandom random = new SplittableRandom(1);
    TreeMap<Long, Long> ends = new TreeMap<>();
    List<Sent> live = new ArrayList<>();
    for (int step = 0; step < 50_000; step++) {
      int worker = random.nextInt(Workers.COUNT);
      if (random.nextInt(600) >= live.size()) {
        int to = random.nextInt(Workers.COUNT);
        int sizeClass = List.of(0, 0, 0, 2, 7).get(random.nextInt(5));
        long event = workers.send(worker, to, sizeClass, false);
        long end = event + Event.bytesOfClass(sizeClass);
        Map.Entry<Long, Long> below = ends.lowerEntry(end);
        assertThat(event).isNotZero();
        assertThat(event % 64).isZero();
        assertThat(below == null || below.getValue() <= event).as("clear of others").isTrue();
        ends.put(event, end);
        live.add(new Sent(to, event));
      } else {
        Sent sent = live.remove(random.nextInt(live.size()));
        ends.remove(sent.event());
        workers.pools[sent.receiver()].free(sent.event());
      }
      switch (random.nextInt(100)) {
        case 0 -> workers.pools[worker].trim();
        case 1 -> workers.pools[worker].squeeze();
        case 2, 3, 4 -> workers.deliverSpares();
        default -> {}
      }
      assertThat(ends.isEmpty() || isHeld(ends.firstKey())).as("its slab is held").isTrue();
    }
  }

  private boolean isHeld(long event) {
    long slab = Slabs.slabOf(event, Event.sizeClass(event));
    return Arrays.stream(workers.slabs.inUse()).anyMatch(held -> held == slab);
  }

  @Test
  void theLargestMessageGetsABuffer() {
    int sizeClass = Event.sizeClassFor(Event.MAX_MESSAGE_BYTES);

    assertThat(workers.send(0, 1, sizeClass, false)).isNotZero();
    assertThat(workers.budget.held()).isGreaterThan(Event.MAX_MESSAGE_BYTES);
  }

  @Test
  void theBufferFreedLastIsTakenFirst() {
    List<Long> events = workers.sendMany(1, 1, 3);
    workers.free(1, events);

    assertThat(workers.sendMany(1, 1, 3))
        .containsExactly(events.get(2), events.get(1), events.get(0));
  }

  @Test
  void steadyTrafficInOneDirectionStopsTakingMemory() {
    flow(500);
    long warm = workers.budget.held();
    flow(5000);

    assertThat(workers.budget.held()).isEqualTo(warm);
  }

  private void flow(int batches) {
    for (int i = 0; i < batches; i++) {
      List<Long> events = workers.sendMany(0, 1, 20);
      assertThat(events).hasSize(20);
      workers.free(1, events);
    }
  }

  @Test
  void speculationLeavesASixteenthForSendsThatCannotWait() {
    int speculative = workers.exhaust(0, 1).size();
    assertThat(workers.budget.held()).isLessThanOrEqualTo(CAP - CAP / 16);

    int safe = 0;
    while (workers.send(0, 1, 0, false) != 0) {
      safe++;
    }

    assertThat((speculative + safe) * 64L).isEqualTo(CAP);
    assertThat(workers.budget.peak()).isEqualTo(CAP);
  }

  @Test
  void speculationGrowsOnlySelfSizingPoolsToTheCap() {
    workers.exhaust(0, 1);

    if (selfSizing) {
      assertThat(workers.budget.held()).isEqualTo(CAP - CAP / 16);
    } else {
      assertThat(workers.budget.held()).isLessThanOrEqualTo(FIXED);
    }
  }

  @Test
  void anExhaustedSenderGoesOnOnceItsReceiverFrees() {
    workers.free(1, workers.exhaust(0, 1));

    assertThat(workers.send(0, 1)).isNotZero();
  }

  @Test
  void aSqueezeGivesBackFreeSlabsUnlessSizesAreFixed() {
    workers.send(2, 1);
    workers.free(1, workers.sendMany(0, 1, 1000));
    long before = workers.budget.held();

    workers.inRounds(2, BufferPools::squeeze);

    if (selfSizing) {
      // One slab holds the live event, and the two sides of a pair may hold parts of another.
      assertThat(workers.budget.held()).isBetween((long) Slabs.PAGE, 2L * Slabs.PAGE);
    } else {
      assertThat(workers.budget.held()).isEqualTo(before);
    }
  }

  @Test
  void forgottenBuffersAreNotHandedOutAgain() {
    List<Long> old = workers.sendMany(0, 1, 200);
    workers.free(1, old);

    Arrays.stream(workers.pools).forEach(BufferPools::forget);

    assertThat(workers.sendMany(0, 1, 200)).hasSize(200).doesNotContainAnyElementsOf(old);
    assertThat(workers.sendMany(1, 0, 200)).hasSize(200).doesNotContainAnyElementsOf(old);
  }
}
