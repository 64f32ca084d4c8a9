package io.gtw.bench.pools;

import io.gtw.Simulation;
import io.gtw.internal.launch.Options;
import io.gtw.internal.memory.Event;
import io.gtw.internal.pool.BufferPools;
import io.gtw.internal.pool.ForwardingPools;
import io.gtw.internal.pool.Strategies;
import io.gtw.internal.pool.Strategy;
import java.util.function.IntFunction;

/** One worker's pools, with a listener that hears of each buffer that it takes or frees. */
final class TappedPools extends ForwardingPools {
  /** Its worker alone calls it. */
  interface Tap {
    void touched(long buffer, int sizeClass);
  }

  private final Tap tap;

  private TappedPools(BufferPools pools, Tap tap) {
    super(pools);
    this.tap = tap;
  }

  /** Gives each worker of the simulation's next run a tap. */
  static void install(Simulation simulation, IntFunction<Tap> taps) {
    Options options = Options.of(simulation);
    Strategies.Factory plain = options.pools;
    options.pools =
        (slabs, workers, fixedBytes) -> {
          Strategy strategy = plain.make(slabs, workers, fixedBytes);
          return (worker, spares) ->
              new TappedPools(strategy.poolsOf(worker, spares), taps.apply(worker));
        };
  }

  @Override
  public long take(int receiver, int sizeClass, boolean speculative) {
    long buffer = super.take(receiver, sizeClass, speculative);
    if (buffer != 0) {
      tap.touched(buffer, sizeClass);
    }
    return buffer;
  }

  @Override
  public void free(long event) {
    tap.touched(event, Event.sizeClass(event));
    super.free(event);
  }
}
