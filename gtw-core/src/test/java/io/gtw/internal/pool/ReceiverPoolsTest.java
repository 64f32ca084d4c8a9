package io.gtw.internal.pool;

import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.internal.memory.Slabs;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Phaser;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ReceiverPoolsTest {
  private static final int SLABS_EACH = 4096;
  private static final int BUFFERS_EACH = SLABS_EACH * Workers.IN_SLAB;
  private static final long FIXED = (long) Workers.COUNT * SLABS_EACH * Slabs.PAGE;

  @AutoClose private final Workers workers = new Workers(2 * FIXED, ReceiverPools::strategy, FIXED);

  @Test
  void oneSenderCanExhaustAReceiverForAllOthers() {
    assertThat(workers.exhaust(0, 2).size()).isEqualTo(BUFFERS_EACH);

    assertThat(workers.send(1, 2)).isZero();
    assertThat(workers.send(0, 1)).isNotZero();
  }

  @Test
  void aFreedBufferServesAnySenderToTheSameReceiver() {
    List<Long> freed = workers.exhaust(0, 2).subList(0, 4 * Workers.IN_SLAB);
    workers.free(2, freed);

    assertThat(workers.sendMany(2, 0, 100)).doesNotContainAnyElementsOf(freed);
    assertThat(workers.exhaust(1, 2)).isSubsetOf(freed).hasSizeGreaterThan(3 * Workers.IN_SLAB);
  }

  @Test
  void sendersOnTwoThreadsGetEachBufferOnce() throws Exception {
    Phaser start = new Phaser(2);
    FutureTask<List<Long>> other =
        new FutureTask<>(
            () -> {
              start.arriveAndAwaitAdvance();
              return workers.exhaust(0, 2);
            });
    new Thread(other).start();
    start.arriveAndAwaitAdvance();
    List<Long> taken = new ArrayList<>(workers.exhaust(1, 2));
    taken.addAll(other.get());

    assertThat(taken.size()).isEqualTo(BUFFERS_EACH);
    assertThat(new HashSet<>(taken).size()).isEqualTo(BUFFERS_EACH);
  }
}
