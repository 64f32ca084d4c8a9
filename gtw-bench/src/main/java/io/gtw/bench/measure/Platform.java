package io.gtw.bench.measure;

import io.gtw.internal.base.Settings;
import io.gtw.internal.platform.Machine;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The hardware and the JVM on which the benchmarks run. */
public final class Platform {
  private static final Path CACHES = Path.of("/sys/devices/system/cpu/cpu0/cache");

  private Platform() {}

  public static int cores() {
    return Math.min(Settings.MAX_WORKERS, Runtime.getRuntime().availableProcessors());
  }

  /** The powers of two below the number of cores, and that number. */
  public static List<Integer> workerCounts(int cores) {
    return IntStream.concat(IntStream.iterate(1, n -> n < cores, n -> 2 * n), IntStream.of(cores))
        .boxed()
        .toList();
  }

  /** The command that runs a class with this JVM's options and class path. */
  public static ProcessBuilder jvmRunning(Class<?> main) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    // Only this JVM has the terminal, on which the other would draw a progress bar.
    command.removeIf(option -> option.startsWith("-Dgtw.columns="));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    return new ProcessBuilder(command);
  }

  public static List<String> describe() {
    List<String> cpu = Machine.lines(Path.of("/proc/cpuinfo"));
    String name =
        cpu.stream()
            .filter(line -> line.startsWith("model name"))
            .map(line -> line.substring(line.indexOf(':') + 1).strip())
            .findFirst()
            .orElse(System.getProperty("os.arch"));
    boolean virtual = cpu.stream().anyMatch(line -> line.contains(" hypervisor"));
    List<String> options =
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
            .filter(option -> option.matches("-Xm.*|-XX:[+-]Use.*"))
            .toList();
    return List.of(
        "Hardware: %s, %s usable CPUs%s%s; %s GiB of memory"
            .formatted(
                name,
                cores(),
                virtual ? " of a virtual machine" : "",
                caches(),
                Machine.memoryBytes() >> 30),
        "System: %s, huge pages %s"
            .formatted(
                System.getProperty("os.name"),
                Machine.offersHugePages() ? "offered" : "not offered"),
        "JVM: %s %s %s"
            .formatted(
                System.getProperty("java.vm.name"), Runtime.version(), String.join(" ", options)));
  }

  private static String caches() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; Files.exists(CACHES.resolve("index" + i)); i++) {
      Path cache = CACHES.resolve("index" + i);
      if (!Machine.lines(cache.resolve("type")).contains("Instruction")) {
        text.append("; L").append(String.join("", Machine.lines(cache.resolve("level"))));
        text.append(' ').append(String.join("", Machine.lines(cache.resolve("size"))));
      }
    }
    return text.toString();
  }
}
