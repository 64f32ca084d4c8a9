package io.gtw.internal.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MachineTest {
  private static final long GIB = 1L << 30;
  private static final String VERSION_2 =
      "30 24 0:26 / /sys/fs/cgroup rw shared:4 - cgroup2 none rw";
  private static final String VERSION_1 = "40 36 0:36 %s /cgroup/memory rw - cgroup none rw,memory";
  private static final String NO_LIMIT = "9223372036854771712";

  @TempDir Path root;
  private FakeSystem system;

  @BeforeEach
  void aMachineOf512GiB() {
    system = new FakeSystem(root).write("proc/meminfo", "MemTotal:       536870912 kB");
  }

  @Test
  void withoutControlGroupsAllTheMemoryCounts() {
    assertThat(Machine.memoryBytes(root)).isEqualTo(512 * GIB);
  }

  @Test
  void theLeastLimitAboveAVersion2GroupBindsIt() {
    system
        .write("proc/self/mountinfo", VERSION_2)
        .write("proc/self/cgroup", "0::/slurm/job_7/step_0/task_0")
        .write("sys/fs/cgroup/slurm/memory.max", "" + 400 * GIB)
        .write("sys/fs/cgroup/slurm/job_7/memory.max", "" + 8 * GIB)
        .write("sys/fs/cgroup/slurm/job_8/memory.max", "" + GIB)
        .write("sys/fs/cgroup/slurm/job_7/step_0/memory.max", "" + 16 * GIB)
        .write("sys/fs/cgroup/slurm/job_7/step_0/task_0/memory.max", "max");

    assertThat(Machine.memoryBytes(root)).isEqualTo(8 * GIB);
  }

  @Test
  void theLimitAboveAVersion1GroupBindsItWhereverItIsMounted() {
    system
        .write("proc/self/mountinfo", VERSION_2 + "\n" + VERSION_1.formatted("/"))
        .write("proc/self/cgroup", "5:cpu,cpuacct:/other\n4:memory:/job_7/step_0\n0::/")
        .write("cgroup/memory/memory.limit_in_bytes", NO_LIMIT)
        .write("cgroup/memory/other/memory.limit_in_bytes", "" + GIB)
        .write("cgroup/memory/job_7/memory.limit_in_bytes", "" + 6 * GIB)
        .write("cgroup/memory/job_7/step_0/memory.limit_in_bytes", NO_LIMIT);

    assertThat(Machine.memoryBytes(root)).isEqualTo(6 * GIB);
  }

  @Test
  void aContainerThatShowsPartOfTheTreeHasTheLimitsWithinAndAbove() {
    system
        .write("proc/self/mountinfo", VERSION_1.formatted("/pod/box"))
        .write("proc/self/cgroup", "4:memory:/pod/box/job")
        .write("cgroup/memory/job/memory.limit_in_bytes", "" + 3 * GIB);
    assertThat(Machine.memoryBytes(root)).isEqualTo(3 * GIB);

    system.write("cgroup/memory/job/memory.stat", "rss 1\nhierarchical_memory_limit " + 2 * GIB);
    assertThat(Machine.memoryBytes(root)).isEqualTo(2 * GIB);
  }

  @Test
  void theDefaultCapAndAFullHeapLeaveAsMuchAgainAsTheCap() {
    long memory = 100 * GIB;
    for (long heap = GIB; heap < memory; heap += GIB) {
      assertThat(Machine.defaultCap(memory, heap))
          .isPositive()
          .isLessThanOrEqualTo(heap)
          .isLessThanOrEqualTo((memory - heap) / 2);
    }
  }

  @Test
  void theDefaultCapIsAQuarterBesideAUsualHeapOrOneThatCannotFill() {
    assertThat(Machine.defaultCap(8 * GIB, 2 * GIB)).isEqualTo(2 * GIB);
    assertThat(Machine.defaultCap(8 * GIB, 4 * GIB)).isEqualTo(2 * GIB);
    assertThat(Machine.defaultCap(8 * GIB, 30 * GIB)).isEqualTo(2 * GIB);
  }
}
