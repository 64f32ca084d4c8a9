package io.gtw.internal.pool;

import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.internal.memory.Slabs;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class SenderPoolsTest {
  /** Of 30 slabs, 9 are global and each worker has 7. Less a little, as parts are rounded up. */
  private static final long FIXED = 30 * Slabs.PAGE - 1;

  private static final int OWN = 7 * Workers.IN_SLAB;
  private static final int GLOBAL = 9 * Workers.IN_SLAB;

  @AutoClose private final Workers workers = new Workers(1 << 24, SenderPools::strategy, FIXED);

  @Test
  void theGlobalPoolStartsWithThirtyPercent() {
    assertThat(workers.exhaust(0, 1)).hasSize(OWN + GLOBAL);
    assertThat(workers.exhaust(1, 2)).hasSize(OWN);
    assertThat(workers.exhaust(2, 0)).hasSize(OWN);
  }

  @Test
  void aWorkerWithMoreThanFiveBuffersLeavesTheGlobalPoolAlone() {
    workers.sendMany(0, 1, OWN - 5);

    assertThat(workers.exhaust(1, 2)).hasSize(OWN + GLOBAL);
  }

  @Test
  void aWorkerDownToFiveBuffersRefillsToItsShare() {
    workers.sendMany(0, 1, OWN - 5 + 1);
    workers.exhaust(1, 2);

    assertThat(workers.exhaust(0, 1).size()).isBetween(OWN - 2, OWN - 1);
  }

  @Test
  void aFreedBufferServesItsReceiversNextSendToAnyone() {
    workers.send(1, 2);
    long event = workers.send(0, 1);
    workers.free(1, List.of(event));

    assertThat(workers.send(1, 2)).isEqualTo(event);
  }

  @Test
  void whatExceedsAShareGoesToTheGlobalPool() {
    List<Long> events = workers.exhaust(0, 1);
    workers.free(1, events);

    assertThat(workers.exhaust(0, 1)).isSubsetOf(events).hasSize(GLOBAL);
  }
}
