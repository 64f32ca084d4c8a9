package io.gtw.internal.platform;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Pins the threads of one run, each to a CPU of its own within the allowed mask. All runs of a
 * process share one record of the CPUs taken, and its lock, so simultaneous runs never pin to the
 * same one. Processes that share a host cannot see each other's, and may set the system property
 * {@code gtw.pin} to {@code false}.
 */
public final class Pinning {
  private static final BitSet TAKEN = new BitSet();
  private static @Nullable Topology topology;

  private final BitSet pinned = new BitSet();
  private BitSet allowed = new BitSet();
  private @Nullable CpuReservation reservation;
  private int reservedFor = 1;
  private boolean ending;

  /**
   * Called by each thread when the number of workers that run has changed. A lone worker, and one
   * beyond that number, is left to the system. Says whether the thread now has a CPU of its own.
   */
  public boolean pin(int worker, int running) {
    if (!isWanted()) {
      return false;
    }
    synchronized (TAKEN) {
      try {
        return !ending && move(worker, running);
      } catch (IOException | RuntimeException | LinkageError e) {
        pinned.clear(worker);
        return false;
      }
    }
  }

  private boolean move(int worker, int running) throws IOException {
    if (running != reservedFor) {
      reserve(running);
    }
    int cpu =
        reservation == null ? CpuReservation.NONE : reservation.seat(worker, Affinity.currentCpu());
    if (cpu != CpuReservation.NONE) {
      BitSet only = new BitSet();
      only.set(cpu);
      pinned.set(worker, Affinity.restrictTo(only));
    } else if (pinned.get(worker)) {
      pinned.clear(worker);
      Affinity.restrictTo(allowed);
    }
    return pinned.get(worker);
  }

  private void reserve(int running) throws IOException {
    // The workers that go on should stay near their memory.
    int home = reservation == null ? CpuReservation.NONE : reservation.cpuOf(0);
    if (reservation != null) {
      reservation.cancel();
      reservation = null;
    }
    reservedFor = running;
    if (running > 1) {
      // Only before the first pin does the thread's mask say what the run may use.
      allowed = allowed.isEmpty() ? Affinity.allowed() : allowed;
      home = home == CpuReservation.NONE ? Affinity.currentCpu() : home;
      reservation = new CpuReservation(topology(), allowed, TAKEN, home, running);
    }
  }

  private static Topology topology() {
    if (topology == null) {
      topology = new Topology(Path.of("/sys/devices/system"));
    }
    return topology;
  }

  /** Frees the CPU of a thread that is ending. When one ends all do, so no more are pinned. */
  public void release(int worker) {
    synchronized (TAKEN) {
      ending = true;
      if (reservation != null) {
        reservation.leave(worker);
      }
    }
  }

  /** Whether each of the first so many workers had a CPU of its own at the last. */
  public boolean covers(int running) {
    synchronized (TAKEN) {
      return pinned.nextClearBit(0) >= running;
    }
  }

  /** Loads the native library now, which would otherwise hold up the first to be pinned. */
  public static void prepare() {
    try {
      if (isWanted()) {
        Affinity.allowed();
      }
    } catch (RuntimeException | LinkageError e) {
      // Pinning will fail likewise, and the run goes on without.
    }
  }

  private static boolean isWanted() {
    return System.getProperty("os.name", "").equals("Linux")
        && !"false".equals(System.getProperty("gtw.pin"));
  }
}
