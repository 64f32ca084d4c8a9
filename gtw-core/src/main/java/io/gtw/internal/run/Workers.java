package io.gtw.internal.run;

import io.gtw.internal.base.Counts;
import io.gtw.internal.base.Placement;
import io.gtw.internal.kernel.Lp;
import io.gtw.internal.kernel.Lps;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.worker.Worker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All workers of a run. Unless a method says otherwise, it may be called only at a barrier. */
public final class Workers implements Iterable<Worker> {
  /** Each is null until its own thread has made it, so that its parts lie together in memory. */
  final Worker[] all;

  private final Placement placement;

  Workers(int count, Placement placement) {
    all = new Worker[count];
    this.placement = placement;
  }

  /** For a driver that runs the workers in place of their threads. */
  public void makeAll(IntFunction<? extends Worker> maker) {
    Arrays.setAll(all, maker);
  }

  public int count() {
    return all.length;
  }

  public Worker get(int worker) {
    return all[worker];
  }

  /** The owner of an LP. */
  public Worker of(int lp) {
    return all[placement.ownerOf(lp)];
  }

  @Override
  public Iterator<Worker> iterator() {
    return Arrays.asList(all).iterator();
  }

  /** Receives and cancels until no message is in flight. */
  void deliverAll() {
    for (boolean moved = true; moved; ) {
      moved = false;
      for (Worker worker : all) {
        moved |= worker.inbox.drain();
        worker.rollback.cancelAll();
        moved |= worker.lazy.cancelAll();
        moved |= !worker.outbox.isEmpty();
        worker.outbox.publish();
      }
    }
  }

  Counts counts() {
    Counts counts = new Counts();
    forEach(worker -> counts.add(worker.counts));
    return counts;
  }

  double lastEventTime() {
    double last = 0;
    for (Worker worker : all) {
      last = Math.max(last, worker.history.lastCommittedTime());
      last = Math.max(last, worker.processor.lastSafeTime);
    }
    return last;
  }

  /** The time of the first event that is pending, or that was injected for the time given. */
  double nextEventTime(double injected) {
    double next = injected;
    for (Worker worker : all) {
      next = Math.min(next, worker.deadLetters.firstOtherTime());
    }
    // With only dead letters left, the latest is the one that is sure to be there.
    return next != Instant.NEVER
        ? next
        : Arrays.stream(all)
            .mapToDouble(worker -> worker.retractions.firstLiveTime())
            .filter(Double::isFinite)
            .max()
            .orElse(Instant.NEVER);
  }

  /** How many of the model's living LPs each worker owns. */
  public int[] lpCounts(@Nullable Lp<?>[] originals) {
    int[] counts = new int[all.length];
    Stream.concat(Arrays.stream(originals).filter(Objects::nonNull), createdLps().stream())
        .forEach(lp -> counts[placement.ownerOf(Lps.id(lp))]++);
    return counts;
  }

  /** The model's living LPs that the run did not start with, by id. */
  List<Lp<?>> createdLps() {
    List<Lp<?>> created = new ArrayList<>();
    forEach(worker -> created.addAll(worker.directory.others()));
    created.removeIf(lp -> !Lps.isModels(lp));
    created.sort(Comparator.comparingInt(Lps::id));
    return created;
  }

  /** Frees the memory of those that were made. No thread may use them any more. */
  void close() {
    for (Worker worker : all) {
      if (worker != null) {
        worker.scratch.close();
        worker.pending.close();
      }
    }
  }
}
