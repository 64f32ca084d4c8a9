package io.gtw.bench.measure;

import io.gtw.internal.platform.Machine;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;

/** How busy other processes have kept this one's CPUs since a start, as Linux counts it. */
public final class CpuLoad {
  public static final Path PROC = Path.of("/proc");

  /** In CPUs, and not a share of them, since one disturbed worker holds up all the others. */
  private static final double MOST_HARMLESS = 0.2;

  /** Clock ticks, summed over the CPUs that this process may use. */
  private record Ticks(int cpus, long all, long others) {}

  private final Path proc;
  private final Ticks start;

  public CpuLoad(Path proc) {
    this.proc = proc;
    start = read();
  }

  /** A child JVM counts as ours once it has ended, so none may still be running. */
  public String describe() {
    Ticks end = read();
    if (end.all <= start.all) {
      return "The load from other processes is unknown.";
    }
    double busy = Math.max(0, end.others - start.others) * 1.0 * end.cpus / (end.all - start.all);
    String load = String.format(Locale.ROOT, "kept %.2f of the %d CPUs busy", busy, end.cpus);
    return busy > MOST_HARMLESS
        ? "WARNING: other processes " + load + ", so these timings may mislead."
        : "Other processes " + load + ".";
  }

  private Ticks read() {
    BigInteger allowed =
        Machine.lines(proc.resolve("self/status")).stream()
            .filter(line -> line.startsWith("Cpus_allowed:"))
            .map(line -> new BigInteger(line.replaceAll(".*:|[\\s,]", ""), 16))
            .findFirst()
            .orElse(BigInteger.ZERO);
    int cpus = 0;
    long all = 0;
    long notOthers = 0;
    for (String line : Machine.lines(proc.resolve("stat"))) {
      // cpuN user nice system idle iowait irq softirq steal; stolen time went to another guest.
      if (line.matches("cpu\\d+ .*")
          && allowed.testBit(Integer.parseInt(line.substring(3, line.indexOf(' '))))) {
        cpus++;
        all += sum(line, 1, 8);
        notOthers += sum(line, 4, 2);
      }
    }
    for (String line : Machine.lines(proc.resolve("self/stat"))) {
      // The user and system time of this process, and then of its children.
      notOthers += sum(line.substring(line.lastIndexOf(')')), 12, 4);
    }
    return new Ticks(cpus, all, all - notOthers);
  }

  private static long sum(String line, int firstField, int count) {
    return Stream.of(line.split(" +"))
        .skip(firstField)
        .limit(count)
        .mapToLong(Long::parseLong)
        .sum();
  }
}
