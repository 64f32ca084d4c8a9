package io.gtw.internal.pool;

import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Slabs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Self-sizing partitioned pools, in the checked mode, which throws if a page reaches a third
 * worker.
 */
class LoansTest {
  private static final int SLABS = 200;
  private static final int EVENTS = SLABS * Workers.IN_SLAB;

  private final Random random = new Random(1);

  @AutoClose private final Workers workers = Workers.checked(1 << 24);

  /** Each event sends one, in no order, and is freed a burst later, as by fossil collection. */
  private List<Long> handle(List<Long> events, int worker, int receiver, int burst) {
    Collections.shuffle(events, random);
    List<Long> sent = new ArrayList<>();
    for (int i = 0; i < events.size(); i += burst) {
      List<Long> handled = events.subList(i, Math.min(events.size(), i + burst));
      sent.addAll(workers.sendMany(worker, receiver, handled.size()));
      workers.free(worker, handled);
    }
    return sent;
  }

  private List<Long> move(List<Long> events, int from, int to, int burst) {
    return handle(handle(events, from, to, burst), to, to, burst);
  }

  private long slabsHeld() {
    return workers.budget.held() / Slabs.PAGE;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 64, 1000})
  void buffersGoWithEventsThatMoveToAndFro(int burst) {
    List<Long> events = workers.sendMany(0, 0, EVENTS);
    for (int i = 0; i < 10; i++) {
      events = move(events, i % 2, 1 - i % 2, burst);
    }

    assertThat(events).hasSize(EVENTS);
    assertThat(workers.budget.peak() / Slabs.PAGE)
        .isLessThan(SLABS + 20L + 5 * burst / Workers.IN_SLAB);
  }

  @Test
  void pagesThatTwoWorkersShareStayBehindWhenEventsMoveOn() {
    List<Long> events = move(workers.sendMany(0, 0, EVENTS), 0, 1, 64);
    List<Long> pages = events.stream().map(event -> event / Slabs.PAGE).distinct().toList();

    List<Long> further = handle(events, 1, 2, 64);

    assertThat(further).hasSize(EVENTS);
    assertThat(further.stream().filter(event -> pages.contains(event / Slabs.PAGE)).count())
        .as("only the few that worker 1 carved for itself")
        .isLessThan(EVENTS / 10);
  }

  @Test
  void aLoanThatIsRefusedLeavesTheBuffersWhereTheyAre() {
    List<Long> own = workers.sendMany(0, 0, EVENTS);
    Collections.shuffle(own, random);
    workers.free(0, own);
    workers.sendMany(0, 1, EVENTS / 2);

    assertThat(workers.send(0, 2)).isNotIn(own);

    assertThat(workers.send(0, 0)).isEqualTo(own.get(EVENTS / 2 - 1));
  }

  @Test
  void aPageThatIsReleasedMayServeAnotherPair() {
    for (int i = 0; i < 12; i++) {
      int from = random.nextInt(Workers.COUNT);
      int to = (from + 1 + random.nextInt(2)) % Workers.COUNT;
      workers.free(to, move(workers.sendMany(from, from, EVENTS / 4), from, to, 64));
      workers.inRounds(2, BufferPools::squeeze);

      assertThat(slabsHeld()).isZero();
    }
  }

  @Test
  void idleSlabsAreReleasedWhereverTheirBuffersWent() {
    List<Long> events = workers.sendMany(0, 0, EVENTS);
    Collections.shuffle(events, random);
    List<Long> moved = move(new ArrayList<>(events.subList(0, EVENTS / 2)), 0, 1, 64);
    workers.free(0, events.subList(EVENTS / 2, EVENTS));
    workers.free(1, moved);

    workers.inRounds(10, BufferPools::trim);

    assertThat(slabsHeld()).isZero();
  }

  /** Here buffers are lent that cannot go on with their events, and no trim takes any away. */
  @Test
  void trafficRoundARingNeedsNoMoreThanABurstInEachPool() {
    int burst = 16 * Workers.IN_SLAB;
    for (int i = 0; i < 600; i++) {
      int from = random.nextInt(Workers.COUNT);
      int to = (from + 1) % Workers.COUNT;
      workers.free(to, move(workers.sendMany(from, from, random.nextInt(burst)), from, to, 300));
    }

    assertThat(workers.budget.peak()).isLessThan(64L * burst * Workers.COUNT * Workers.COUNT);
  }

  @Test
  void aFewFreeBuffersAreNotLent() {
    List<Long> own = workers.sendMany(0, 0, 2 * Workers.IN_SLAB);
    workers.free(0, own);

    assertThat(workers.sendMany(0, 1, Workers.IN_SLAB)).doesNotContainAnyElementsOf(own);
  }

  @Test
  void aLoanIsOfOneSize() {
    List<Long> small = workers.sendMany(0, 0, EVENTS);
    workers.free(0, small);

    assertThat(workers.send(0, 1, Event.sizeClassFor(200), true)).isNotIn(small);
  }
}
