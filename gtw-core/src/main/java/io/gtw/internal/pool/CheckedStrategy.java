package io.gtw.internal.pool;

import io.gtw.internal.jdk.RawMemory;
import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Slabs;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * The checked mode's record of every buffer. It poisons what is freed, and throws at a use after
 * free, a double free, or a buffer in the wrong pair's pool. Any thread may call it, under its
 * lock.
 */
public final class CheckedStrategy implements Strategy {
  /** As a time, about 1e300: an event queue that meets it stays in order. */
  private static final long POISON = 0x7e37_dead_dead_deadL;

  /** The word with the target and label stays, since the pools read it. */
  private static final int KEPT_WORD = Event.HEADER_BYTES - Long.BYTES;

  private static final class Slab {
    /** The workers in whose pools each part of it has been. */
    final Map<Long, Set<Integer>> users = new HashMap<>();

    /** The kept word of each poisoned buffer. */
    final Map<Long, Long> freed = new HashMap<>();

    final Set<Long> live = new HashSet<>();
  }

  private final Strategy strategy;
  private final Map<Long, Slab> slabs = new HashMap<>();
  private final Set<Long> live = new HashSet<>();
  private volatile boolean repacking;

  public CheckedStrategy(Strategy strategy, Slabs source) {
    this.strategy = strategy;
    source.onRelease(this::released);
  }

  @Override
  public BufferPools poolsOf(int worker, Spares spares) {
    return new Checked(worker, strategy.poolsOf(worker, spares));
  }

  /** Throws unless the buffer has been taken and not freed. */
  public synchronized void requireLive(long buffer, String use) {
    if (!live.contains(buffer)) {
      throw new Breach("use after free: " + use);
    }
  }

  public synchronized int liveBuffers() {
    return live.size();
  }

  private synchronized void released(long address) {
    Slab slab = slabs.remove(address);
    if (slab != null && !slab.live.isEmpty()) {
      if (!repacking) {
        throw new Breach("use after free: a slab with a live event was released");
      }
      live.removeAll(slab.live);
    }
  }

  private synchronized void taken(long buffer, int sizeClass, int me, int partner) {
    Slab slab = slabOf(buffer, sizeClass, me, partner);
    if (!live.add(buffer)) {
      throw new Breach("a buffer in use was handed out again");
    }
    slab.live.add(buffer);
    Long kept = slab.freed.remove(buffer);
    for (int at = 0; kept != null && at < Event.bytesOfClass(sizeClass); at += Long.BYTES) {
      if (RawMemory.getLong(buffer + at) != (at == KEPT_WORD ? kept : POISON)) {
        throw new Breach("use after free: a free buffer was written");
      }
    }
  }

  private synchronized void freed(long event, int me) {
    if (!live.remove(event)) {
      throw new Breach("double free");
    }
    int sizeClass = Event.sizeClass(event);
    Slab slab = slabOf(event, sizeClass, me, Event.partner(event));
    slab.live.remove(event);
    slab.freed.put(event, RawMemory.getLong(event + KEPT_WORD));
    for (int at = 0; at < Event.bytesOfClass(sizeClass); at += Long.BYTES) {
      if (at != KEPT_WORD) {
        RawMemory.putLong(event + at, POISON);
      }
    }
  }

  private synchronized Slab slabOf(long buffer, int sizeClass, int me, int partner) {
    Slab slab = slabs.computeIfAbsent(Slabs.slabOf(buffer, sizeClass), address -> new Slab());
    int grain = strategy.bytesOfOnePair();
    if (grain > 0) {
      Set<Integer> users = slab.users.computeIfAbsent(buffer & -grain, part -> new HashSet<>());
      users.add(me);
      users.add(partner);
      if (users.size() > 2) {
        throw new Breach("a buffer of another pair is in B(%s,%s)".formatted(me, partner));
      }
    }
    return slab;
  }

  /** A fault of the kernel. An Error, so that it is never taken for a model's. */
  public static final class Breach extends Error {
    private static final long serialVersionUID = 1;

    public Breach(String what) {
      super("the checked mode found a fault in GTW itself, which we ask you to report: " + what);
    }
  }

  private final class Checked extends ForwardingPools {
    private final int me;

    Checked(int me, BufferPools pools) {
      super(pools);
      this.me = me;
    }

    @Override
    public long take(int receiver, int sizeClass, boolean speculative) {
      repacking = false;
      long buffer = super.take(receiver, sizeClass, speculative);
      if (buffer != 0) {
        taken(buffer, sizeClass, me, receiver);
      }
      return buffer;
    }

    @Override
    public void free(long event) {
      freed(event, me);
      super.free(event);
    }

    @Override
    public void free(long event, int pool) {
      int labelled = Event.pool(event);
      free(event);
      if (pool != labelled) {
        throw new Breach("a buffer of pool %s was freed to pool %s".formatted(labelled, pool));
      }
    }

    @Override
    public void adopt(int partner, int sizeClass, long buffer) {
      slabOf(buffer, sizeClass, me, partner);
      super.adopt(partner, sizeClass, buffer);
    }

    @Override
    public void inherit(long event) {
      taken(event, Event.sizeClass(event), me, me);
      super.inherit(event);
    }

    @Override
    public void forget() {
      repacking = true;
      super.forget();
    }
  }
}
