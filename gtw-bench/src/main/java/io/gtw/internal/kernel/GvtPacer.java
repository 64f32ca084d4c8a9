package io.gtw.internal.kernel;

import java.util.concurrent.atomic.AtomicLong;

/** Lets a GVT round start only when a period has passed since the last did. */
public final class GvtPacer {
  private GvtPacer() {}

  /** Gives the same executive, which must not have started. */
  public static Executive install(Executive executive, int micros) {
    AtomicLong last = new AtomicLong(System.nanoTime());
    executive.mayStartGvt =
        () -> {
          long before = last.get();
          long now = System.nanoTime();
          return now - before >= 1000L * micros && last.compareAndSet(before, now);
        };
    return executive;
  }
}
