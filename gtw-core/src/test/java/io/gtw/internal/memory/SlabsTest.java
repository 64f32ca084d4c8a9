package io.gtw.internal.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.LINUX)
class SlabsTest {
  @Test
  @Timeout(120)
  void everyRunOfAJvmAsksForHugePages() throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(
            System.getProperty("java.home") + "/bin/java",
            "-cp",
            System.getProperty("java.class.path"),
            ThreeRuns.class.getName());
    builder.environment().put("GLIBC_TUNABLES", "glibc.malloc.hugetlb=1");
    Process process = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();

    List<String> advised = process.inputReader().lines().toList();

    assertThat(process.waitFor()).isZero();
    assumeTrue(advised.get(0).equals("true"), "this system's malloc asks for no huge pages");
    assertThat(advised).containsExactly("true", "true", "true");
  }

  /** Prints whether the kernel was asked for huge pages at the tenth megabyte of each run. */
  static final class ThreeRuns {
    public static void main(String[] arguments) throws IOException {
      for (int run = 0; run < 3; run++) {
        Slabs slabs = new Slabs(new Budget(1L << 30), 1);
        long page = 0;
        for (int bytes = 0; bytes < 10 << 20; bytes += Slabs.PAGE) {
          page = slabs.take(0, 0, false);
        }
        System.out.println(flagsAt(page).contains(" hg"));
        slabs.close();
      }
    }

    private static String flagsAt(long address) throws IOException {
      boolean within = false;
      for (String line : Files.readAllLines(Path.of("/proc/self/smaps"))) {
        if (line.matches("\\p{XDigit}+-.*")) {
          within = Long.parseUnsignedLong(line.split("[- ]", -1)[1], 16) > address;
        } else if (within && line.startsWith("VmFlags:")) {
          return line;
        }
      }
      throw new IllegalStateException("no mapping holds " + address);
    }
  }
}
