package io.gtw.internal.pool;

import io.gtw.internal.memory.Budget;
import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Slabs;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;

/** The pools of some workers, three by default, without the rest of the executive. */
final class Workers implements AutoCloseable {
  static final int COUNT = 3;
  static final int IN_SLAB = Slabs.PAGE / Event.SMALLEST_BUFFER;

  record Spare(int from, int to, int sizeClass, long buffer) {}

  final Budget budget;
  final Slabs slabs;
  final Strategy strategy;
  final BufferPools[] pools;
  final Queue<Spare> spares = new ArrayDeque<>();

  Workers(long cap, Strategies.Factory factory, long fixedBytes) {
    this(COUNT, cap, factory, fixedBytes);
  }

  Workers(int count, long cap, Strategies.Factory factory, long fixedBytes) {
    pools = new BufferPools[count];
    budget = new Budget(cap);
    slabs = new Slabs(budget, count);
    strategy = factory.make(slabs, count, fixedBytes);
    Arrays.setAll(
        pools,
        me ->
            strategy.poolsOf(
                me, (to, sizeClass, buffer) -> spares.add(new Spare(me, to, sizeClass, buffer))));
  }

  /** Self-sizing partitioned pools, in the checked mode. */
  static Workers checked(long cap) {
    Strategies.Factory factory =
        (slabs, count, bytes) ->
            new CheckedStrategy(PartitionedPools.strategy(slabs, count, bytes), slabs);
    return new Workers(cap, factory, Strategy.SELF_SIZING);
  }

  /** Gives an event, or 0 if there is no buffer. */
  long send(int from, int to, int sizeClass, boolean speculative) {
    long buffer = pools[from].take(to, sizeClass, speculative);
    if (buffer != 0) {
      Event.write(buffer, 1, 0, 0, 0, Event.labelOf(0, from, sizeClass, 0));
    }
    return buffer;
  }

  /** A small, speculative event. */
  long send(int from, int to) {
    return send(from, to, 0, true);
  }

  /** Stops short if the buffers run out. */
  List<Long> sendMany(int from, int to, int most) {
    List<Long> events = new ArrayList<>();
    while (events.size() < most) {
      long event = send(from, to);
      if (event == 0) {
        break;
      }
      events.add(event);
    }
    return events;
  }

  List<Long> exhaust(int from, int to) {
    return sendMany(from, to, Integer.MAX_VALUE);
  }

  void free(int receiver, List<Long> events) {
    events.forEach(pools[receiver]::free);
    deliverSpares();
  }

  /** In each round every worker takes the step, and then their spares arrive. */
  void inRounds(int rounds, Consumer<BufferPools> step) {
    for (int round = 0; round < rounds; round++) {
      Arrays.stream(pools).forEach(step);
      deliverSpares();
    }
  }

  void deliverSpares() {
    for (Spare spare = spares.poll(); spare != null; spare = spares.poll()) {
      pools[spare.to()].adopt(spare.from(), spare.sizeClass(), spare.buffer());
    }
  }

  @Override
  public void close() {
    slabs.close();
  }
}
