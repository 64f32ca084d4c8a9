package io.gtw.internal.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.LINUX)
@Timeout(60)
class PinningTest {
  private final Pinning pinning = new Pinning();
  private final List<ExecutorService> threads =
      List.of(Executors.newSingleThreadExecutor(), Executors.newSingleThreadExecutor());

  @AfterEach
  void end() {
    pinning.release(0);
    pinning.release(1);
    threads.forEach(ExecutorService::shutdown);
  }

  @Test
  void threadsHaveACpuEachWhileTwoRunAndTheWholeMaskWhileOneDoes() throws Exception {
    assumeTrue(Runtime.getRuntime().availableProcessors() >= 2, "it takes two CPUs");
    String whole = mask();

    for (int turn = 0; turn < 2; turn++) {
      assertThat(masksWith(2)).doesNotHaveDuplicates().allMatch(mask -> mask.matches("\\d+"));
      assertThat(pinning.covers(2)).isTrue();
      assertThat(masksWith(1)).containsOnly(whole);
      assertThat(pinning.covers(2)).isFalse();
    }
  }

  private List<String> masksWith(int running) throws Exception {
    return List.of(maskAfterPin(0, running), maskAfterPin(1, running));
  }

  private String maskAfterPin(int worker, int running) throws Exception {
    threads.get(worker).submit(() -> pinning.pin(worker, running)).get();
    return threads.get(worker).submit(PinningTest::mask).get();
  }

  private static String mask() throws Exception {
    return Files.readAllLines(Path.of("/proc/thread-self/status")).stream()
        .filter(line -> line.startsWith("Cpus_allowed_list:"))
        .map(line -> line.split("\\s+")[1])
        .findFirst()
        .orElseThrow();
  }
}
