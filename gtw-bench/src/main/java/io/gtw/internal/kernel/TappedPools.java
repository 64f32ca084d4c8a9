package io.gtw.internal.kernel;

import io.gtw.internal.memory.Event;
import io.gtw.internal.pool.BufferPools;
import io.gtw.internal.pool.ForwardingPools;
import io.gtw.internal.pool.Strategy;
import java.util.function.IntFunction;

/** One worker's pools, with a listener that hears of each buffer that it takes or frees. */
public final class TappedPools extends ForwardingPools {
  /** Its worker alone calls it. */
  public interface Tap {
    void touched(long buffer, int sizeClass);
  }

  private final Tap tap;

  private TappedPools(BufferPools pools, Tap tap) {
    super(pools);
    this.tap = tap;
  }

  /** Makes an executive that has not started anew, with a tap for each worker. */
  public static Executive install(Executive plain, IntFunction<Tap> taps) {
    Settings old = plain.settings;
    Settings settings =
        new Settings(
            old.workers(),
            old.protocol(),
            old.latitude(),
            old.lookahead(),
            old.seed(),
            old.realtime(),
            old.warmUp(),
            old.zeroDelayLimit(),
            old.memory(),
            old.pools().andThen(strategy -> tapped(strategy, taps)),
            old.checked(),
            old.diagnosed(),
            old.inspection(),
            old.timeLimit(),
            old.patience());
    return new Executive(settings, plain.client, plain.lps, plain.owners);
  }

  private static Strategy tapped(Strategy strategy, IntFunction<Tap> taps) {
    return (worker, spares) ->
        new TappedPools(strategy.poolsOf(worker, spares), taps.apply(worker));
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
