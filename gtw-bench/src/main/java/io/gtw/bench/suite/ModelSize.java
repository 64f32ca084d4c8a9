package io.gtw.bench.suite;

import io.gtw.Session;
import io.gtw.Simulation;
import io.gtw.bench.measure.MeasurementException;
import io.gtw.bench.measure.Workload;
import io.gtw.internal.launch.Options;
import io.gtw.internal.run.Executive;
import io.gtw.internal.run.Supervisor;
import io.gtw.internal.run.Workers;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.lang.ref.WeakReference;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How large a model is, from untimed runs of its beginning in this JVM.
 *
 * @param pendingEvents the most that were seen at the stops of a sequential run
 * @param heapBytes the live Java heap that a run holds, under each setting with a fixed mode
 */
record ModelSize(int lps, long pendingEvents, Map<Setting, Long> heapBytes) {
  private static final int STOPS = 32;
  private static final int MOST_COLLECTIONS = 50;

  /** Sees a run's executive without keeping it alive. */
  private static final class Watch {
    private WeakReference<@Nullable Executive> seen = new WeakReference<>(null);

    Session open(Simulation simulation) {
      Options.of(simulation).driver =
          executive -> {
            seen = new WeakReference<>(executive);
            return Supervisor.run(executive);
          };
      return simulation.onWarning(ignored -> {}).open();
    }

    long pendingEvents() {
      Workers workers = Objects.requireNonNull(seen.get()).workers;
      return IntStream.range(0, workers.count())
          .mapToLong(id -> workers.get(id).pending.size())
          .sum();
    }

    /** A closed run stays reachable until its last thread has died. */
    long heapOnceGone() {
      for (int i = 0; i < MOST_COLLECTIONS; i++) {
        long live = liveHeap();
        if (seen.get() == null) {
          return live;
        }
        LockSupport.parkNanos(100_000_000);
      }
      throw new MeasurementException("a closed run still holds its heap");
    }
  }

  static ModelSize take(Workload workload, List<Setting> settings, double until) {
    Simulation first = workload.with(Setting.SEQUENTIAL.options()).simulation();
    Watch watch = new Watch();
    long pending = mostPending(watch, first, until);
    watch.heapOnceGone();
    Map<Setting, Long> heap = new LinkedHashMap<>();
    for (Setting setting : settings) {
      if (setting.isPlotted() && !setting.equals(Setting.NO_OPTIONS)) {
        long during = heapDuring(watch, workload.with(setting.options()), until / STOPS);
        heap.put(setting, Math.max(0, during - watch.heapOnceGone()));
      }
    }
    return new ModelSize(Options.of(first).lpCount, Math.max(1, pending), heap);
  }

  /** The stops are at random times, so that they meet every phase of a clocked model. */
  private static long mostPending(Watch watch, Simulation simulation, double until) {
    long most = 0;
    try (Session session = watch.open(simulation)) {
      for (double share : new SplittableRandom(1).doubles(STOPS).sorted().toArray()) {
        session.advanceTo(share * until);
        most = Math.max(most, watch.pendingEvents());
      }
    }
    return most;
  }

  private static long heapDuring(Watch watch, Workload workload, double until) {
    try (Session session = watch.open(workload.simulation())) {
      session.advanceTo(until);
      return liveHeap();
    }
  }

  private static long liveHeap() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .map(MemoryPoolMXBean::getCollectionUsage)
        .filter(Objects::nonNull)
        .mapToLong(MemoryUsage::getUsed)
        .sum();
  }

  double bytesAnEvent(RunSummary sample) {
    return (double) sample.peakMemoryBytes() / pendingEvents;
  }

  /** Empty for a setting that was not counted. */
  List<Double> bytesAnLp(Setting setting) {
    Long bytes = heapBytes.get(setting);
    return bytes == null ? List.of() : List.of((double) bytes / lps);
  }

  String describe(RunSummary sequential) {
    long all = sequential.peakMemoryBytes() + heapBytes.getOrDefault(Setting.SEQUENTIAL, 0L);
    return String.format(
        Locale.ROOT,
        "%,d LPs and %,d pending events; sequential mode holds %,d bytes a pending event, heap included",
        lps,
        pendingEvents,
        all / pendingEvents);
  }
}
