package io.gtw.internal.pool;

import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Slabs;
import java.util.Arrays;

/** The pools of one run: what its workers share, and the way to make each worker's own part. */
public interface Strategy {
  /** The value of {@code fixedBytes} for pools that size themselves. */
  long SELF_SIZING = 0;

  BufferPools poolsOf(int worker, Spares spares);

  /** The bytes, aligned and at most a page, that serve two workers at most; 0 if none do. */
  default int bytesOfOnePair() {
    return 0;
  }

  /** B(i,j) for each pair. Fixed pools get equal parts. */
  static Strategy partitioned(Slabs slabs, int workers, long fixedBytes) {
    long quota = part(fixedBytes, 1.0 / workers / workers);
    return new Strategy() {
      @Override
      public BufferPools poolsOf(int worker, Spares spares) {
        return new PartitionedPools(worker, workers, slabs, spares, quota);
      }

      @Override
      public int bytesOfOnePair() {
        return Slices.areUsed(workers, quota) ? Slices.BYTES : Slabs.PAGE;
      }
    };
  }

  /** A pool for each sender, and a global one that starts with 30% of fixed memory. */
  static Strategy sender(Slabs slabs, int workers, long fixedBytes) {
    SharedPool global = new SharedPool(slabs, part(fixedBytes, 0.3));
    long quota = part(fixedBytes, 0.7 / workers);
    return (worker, spares) -> new SenderPools(worker, slabs, global, quota);
  }

  /** A locked pool for each receiver. Fixed pools get equal parts. */
  static Strategy receiver(Slabs slabs, int workers, long fixedBytes) {
    SharedPool[] pools = new SharedPool[workers];
    Arrays.setAll(pools, i -> new SharedPool(slabs, part(fixedBytes, 1.0 / workers)));
    return (worker, spares) -> new ReceiverPools(worker, pools);
  }

  private static long part(long fixedBytes, double share) {
    return fixedBytes == SELF_SIZING
        ? SELF_SIZING
        : Math.max(Event.SMALLEST_BUFFER, (long) (fixedBytes * share));
  }
}
