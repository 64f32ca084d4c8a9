package io.gtw.internal.run;

import io.gtw.internal.base.Fatal;
import io.gtw.internal.base.Ids;
import io.gtw.internal.base.Placement;
import io.gtw.internal.base.Sizes;
import io.gtw.internal.jdk.RawMemory;
import io.gtw.internal.memory.Budget;
import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.LongStack;
import io.gtw.internal.memory.Scratch;
import io.gtw.internal.memory.Slabs;
import io.gtw.internal.worker.SharedState;
import io.gtw.internal.worker.Worker;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.agrona.collections.Long2LongCounterMap;
import org.agrona.collections.Long2LongHashMap;

/**
 * The last resort when memory is short. After a rewind only the event queues know an address, so
 * the pending events can move: into full slabs, each in its receiver's own pool. What then remains
 * is what a sequential run would hold, and if that leaves no room, the model does not fit.
 */
final class Repack {
  private static final int LPS_NAMED = 3;
  private static final int NONE = -1;

  /** What a worker needs beyond its share of twice the sequential peak: a slab of each size. */
  private static final int RESERVE_BYTES = 32 << 10;

  private final Workers workers;
  private final Placement placement;
  private final Budget budget;
  private final Slabs slabs;
  private final Scratch scratch;
  private final Deque<long[]> homeless = new ArrayDeque<>();

  /** For each worker and size class, the next free buffer of the slab being filled, and its end. */
  private final long[] next;

  private final long[] end;

  /** Once the model is known not to fit: the bytes of each LP's pending events. */
  private final Long2LongCounterMap census = new Long2LongCounterMap(0);

  Repack(SharedState shared, Workers workers) {
    this.workers = workers;
    placement = shared.placement;
    budget = shared.budget;
    slabs = shared.slabs;
    scratch = workers.get(0).scratch;
    next = new long[Event.poolOf(workers.count(), 0)];
    end = new long[next.length];
  }

  void run(double time) {
    runOrCount();
    failIfShort(time);
  }

  /** Repacks; or, if the model does not fit, only counts what has overflowed since. */
  void runOrCount() {
    for (Worker worker : workers) {
      homeless.addAll(worker.overflow.takeAll());
    }
    if (census.isEmpty()) {
      moveAll();
      // With less room than this, the run would do little but repack.
      long room = budget.cap() - budget.held();
      if (homeless.isEmpty() && room >= budget.cap() / 64) {
        return;
      }
      LongStack pending = drainQueues();
      while (!pending.isEmpty()) {
        count(pending.pop());
      }
    }
    while (!homeless.isEmpty()) {
      count(scratch.load(homeless.remove()));
    }
  }

  private void moveAll() {
    workers.get(0).counts.repacks++;
    for (Worker worker : workers) {
      worker.retractions.sweep();
      worker.deadLetters.sweepAll();
      worker.cancelback.startAfresh();
    }
    workers.deliverAll();
    for (Worker worker : workers) {
      worker.pools.forget();
    }
    Arrays.fill(next, 0);
    Arrays.fill(end, 0);
    LongStack events = drainQueues();
    // The events of each slab, as a chain of their indexes.
    Long2LongHashMap lastInSlab = new Long2LongHashMap(NONE);
    int[] before = new int[events.size()];
    for (int i = 0; i < before.length; i++) {
      long event = events.get(i);
      before[i] = (int) lastInSlab.put(Slabs.slabOf(event, Event.sizeClass(event)), i);
    }
    for (long slab : slabs.inUse()) {
      for (int i = (int) lastInSlab.get(slab); i != NONE; i = before[i]) {
        if (!house(events.get(i))) {
          homeless.add(Scratch.copyOf(events.get(i)));
        }
      }
      slabs.release(slab);
      houseAll();
    }
    houseAll();
    giveLeftovers();
  }

  private LongStack drainQueues() {
    LongStack events = new LongStack();
    for (Worker worker : workers) {
      worker.pending.drainTo(events);
    }
    return events;
  }

  private void houseAll() {
    while (!homeless.isEmpty() && house(scratch.load(homeless.element()))) {
      homeless.remove();
    }
  }

  /** Copies an event to its new buffer, if there is one to be had. */
  private boolean house(long event) {
    int owner = placement.ownerOf(Event.target(event));
    int sizeClass = Event.sizeClass(event);
    int pool = Event.poolOf(owner, sizeClass);
    if (next[pool] == end[pool]) {
      long slab = slabs.take(owner, sizeClass, false);
      if (slab == 0) {
        return false;
      }
      next[pool] = slab;
      end[pool] = slab + Slabs.bytesOfSlab(sizeClass);
    }
    long buffer = next[pool];
    next[pool] += Event.bytesOfClass(sizeClass);
    RawMemory.copy(null, event, null, buffer, Event.bytesOfClass(sizeClass));
    Event.setPartner(buffer, owner);
    workers.get(owner).pools.inherit(buffer);
    workers.get(owner).pending.add(Event.time(buffer), buffer);
    return true;
  }

  private void giveLeftovers() {
    for (int pool = 0; pool < next.length; pool++) {
      int owner = pool / Event.SIZE_CLASSES;
      int sizeClass = pool % Event.SIZE_CLASSES;
      for (long buffer = next[pool]; buffer < end[pool]; buffer += Event.bytesOfClass(sizeClass)) {
        workers.get(owner).pools.adopt(owner, sizeClass, buffer);
      }
    }
  }

  private void count(long event) {
    census.addAndGet(Event.target(event), Event.bytesOfClass(Event.sizeClass(event)));
  }

  void failIfShort(double time) {
    if (census.isEmpty()) {
      return;
    }
    LongStack pending = drainQueues();
    while (!pending.isEmpty()) {
      count(pending.pop());
    }
    Map<Long, Long> bytesByLp = new TreeMap<>();
    census.forEach(bytesByLp::put);
    long needed = bytesByLp.values().stream().mapToLong(Long::longValue).sum();
    String holders =
        bytesByLp.entrySet().stream()
            .sorted(Map.Entry.<Long, Long>comparingByValue().reversed())
            .limit(LPS_NAMED)
            .map(lp -> Ids.describe(lp.getKey().intValue()) + " (" + Sizes.of(lp.getValue()) + ")")
            .collect(Collectors.joining(", "));
    long advised = 2 * needed + (long) RESERVE_BYTES * workers.count();
    throw new Fatal(
        "the model does not fit in --memory %s: at time %s its pending events alone need %s."
                .formatted(Sizes.of(budget.cap()), time, Sizes.of(needed))
            + " The most is for %s. Try --memory %s, or more if their number is still growing"
                .formatted(holders, Sizes.of(Math.max(advised, 100 << 10))));
  }
}
