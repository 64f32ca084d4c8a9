package io.gtw.internal.worker;

import io.gtw.internal.base.Placement;
import io.gtw.internal.base.Settings;
import io.gtw.internal.codec.KindRegistry;
import io.gtw.internal.commit.Collector;
import io.gtw.internal.commit.EffectSink;
import io.gtw.internal.gvt.Channels;
import io.gtw.internal.kernel.Population;
import io.gtw.internal.mail.InjectionQueue;
import io.gtw.internal.memory.Budget;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.memory.Slabs;
import io.gtw.internal.pool.CheckedStrategy;
import io.gtw.internal.pool.Strategy;
import io.gtw.internal.sync.GvtFlag;
import io.gtw.internal.sync.MessageQueue;
import io.gtw.internal.sync.Signals;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What the workers of one run share. Each field's class says which threads may use it. */
public final class SharedState {
  public final Settings settings;
  public final Placement placement;
  public final Population population;
  public final MessageQueue[] queues;
  public final Signals signals;
  public final GvtFlag flag;
  public final Channels channels;
  public final Budget budget;
  public final Slabs slabs;
  public final Collector collector;
  public final InjectionQueue injections;

  /** No event from here on may run. It changes only at a barrier. */
  public final Instant end = Instant.never();

  /** Whether the supervisor wants samples of the events. The workers look at each tick. */
  public volatile boolean sampled;

  /** Set before the workers are made: who sees every event, and what a check looks at. */
  public @Nullable EventSampler sampler;

  public @Nullable Inspection inspection;

  final KindRegistry kinds = new KindRegistry();
  final Strategy strategy;

  public SharedState(Settings settings, Population population, int[] owners, EffectSink sink) {
    this.settings = settings;
    this.population = population;
    int count = settings.workers();
    placement = new Placement(settings, owners);
    queues = new MessageQueue[count];
    Arrays.setAll(queues, i -> new MessageQueue(count));
    signals = new Signals(queues);
    flag = new GvtFlag(count);
    channels = new Channels(settings.lookahead(), owners, queues);
    budget = new Budget(settings.memory());
    slabs = new Slabs(budget, count);
    Strategy pools = settings.pools().apply(slabs);
    strategy = settings.checked() ? new CheckedStrategy(pools, slabs) : pools;
    collector = new Collector(sink, count, settings.isPaced());
    injections = new InjectionQueue(count, placement, kinds, collector::wake);
  }
}
