package io.gtw.internal.pool;

import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.internal.memory.Slabs;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SlicesTest {
  private static final int WORKERS = 128;

  private record Sent(int to, long event) {}

  /** Two events are under way in each pool on average, so a slab for each would be 97% empty. */
  @Test
  void manyWorkersThatAllTalkNeedFarFewerSlabsThanPairs() {
    try (Workers workers =
        new Workers(WORKERS, 1L << 30, PartitionedPools::strategy, Strategy.SELF_SIZING)) {
      SplittableRandom random = new SplittableRandom(1);
      Queue<Sent> underWay = new ArrayDeque<>();
      for (int i = 0; i < 2_000_000; i++) {
        int to = random.nextInt(WORKERS);
        underWay.add(new Sent(to, workers.send(random.nextInt(WORKERS), to)));
        if (underWay.size() > 2 * WORKERS * WORKERS) {
          Sent oldest = underWay.remove();
          workers.pools[oldest.to()].free(oldest.event());
          workers.deliverSpares();
        }
      }

      assertThat(workers.budget.peak() / Slabs.PAGE).isLessThan(WORKERS * WORKERS / 3);
    }
  }
}
