package io.gtw.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.gtw.Run;
import io.gtw.models.tandem.Tandem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The heap is too small for the work, so only a check that comes first can name the limit. */
@Tag("slow")
@Timeout(300)
class LimitsProcessTest {
  /** Prints the memory cap of a run that sets none. */
  static final class DefaultCap {
    public static void main(String[] arguments) {
      Run run = new Tandem().build().endTime(1).diagnose().run();
      System.out.print(run.diagnostics().orElseThrow().memoryCapBytes());
    }
  }

  @TempDir static Path folder;

  @BeforeAll
  static void writeTheInputs() throws IOException {
    IntFunction<String> edge = i -> i / 50 + "," + (i / 50 + 1 + i % 50) % 1000;
    graph("mesh.gml", 1000, 50_000, edge);
    graph("chain.gml", 150_000, 149_999, i -> i + "," + (i + 1));
    write(
        "failures.csv",
        100_001,
        i -> i == 0 ? "source,target,down,up" : edge.apply(i % 50_000) + "," + i + "," + i + ".5");
    write("headless.csv", 3_000_000, i -> "1,2,3,4");
    write("outputs.bench", 1_000_001, i -> "OUTPUT(n" + i + ")");
    graph("crowd.gml", 1_000_001, 0, edge);
    write("deep.gml", 3_000_000, i -> "a [");
    String edges = "<edge source='a' target='b'/>".repeat(1_000_000);
    write("line.graphml", 1, i -> "<graphml><graph>" + edges + "<a>".repeat(63));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "run network --topology mesh.gml --failures failures.csv | 50,001 sets of working links",
        "run network --topology mesh.gml --traffic headless.csv | first 100 lines",
        "run network --topology chain.gml | 250,000,000 entries",
        "run network --topology deep.gml | deep.gml:65: the nesting",
        "run network --topology line.graphml | line.graphml:1: the nesting",
        "run epidemic --graph-file crowd.gml --people 100 | crowd.gml:1000001: 100,000,100 people",
        "run epidemic --places 1000000 --neighbours 2 --output no/file | --output: cannot write",
        "run epidemic --places 1000000 --neighbours 2 --checkpoint no/file | cannot write no/file",
        "run epidemic --places 1000000 --neighbours 2 --report no/file | --report: cannot write",
        "run epidemic --graph-file chain.gml --people 5000 | limit of 100,000,000",
        "run epidemic --places 1000000 --neighbours 2 --people 101 | 101,000,000 people",
        "run epidemic --places 1000000 --neighbours 2 --first-cases 51 | at most --people",
        "run epidemic --places 1000000 --neighbours 2 --workers 2000 | from 1 to 1024",
        "check epidemic --places 1000000 --neighbours 2 --warm-up -1 | --warm-up",
        "run circuit --netlist outputs.bench | 1,000,000 outputs",
        "sweep phold --vary lps=1..999999 | 4,999,995 runs",
        "sweep phold --vary lps=1..999999 --vary payload=1..999999 --vary work=1..999999"
            + " --vary events-per-lp=1..999999 | the limit is 1,000,000"
      })
  void limitIsNamedInASmallHeap(String line, String cause) throws Exception {
    java(List.of(), "-Xmx64m", Gtw.class, line).isRefused(cause);
  }

  @Test
  void pipedGraphIsRefusedAsItIsRead() throws Exception {
    List<String> endless = List.of("sh", "-c", "yes 'a [' | \"$@\"", "sh");

    java(endless, "-Xmx64m", Gtw.class, "run network --topology /dev/stdin")
        .isRefused("/dev/stdin:65: the nesting");
  }

  /** As under Slurm, the job's limit of 1 GiB is on a group above the process's own. */
  @Test
  void defaultCapLeavesRoomBesideAHeapOfHalfAJobsMemory() throws Exception {
    Files.createDirectories(folder.resolve("groups/job/step"));
    Files.writeString(folder.resolve("groups/job/memory.max"), "" + (1 << 30));
    Files.writeString(folder.resolve("cgroup"), "0::/job/step\n");
    Files.writeString(folder.resolve("mountinfo"), "1 0 0:1 / /sys/fs/cgroup rw - cgroup2 none rw");
    String mounts =
        "mount --bind groups /sys/fs/cgroup && mount --bind cgroup /proc/$$/cgroup"
            + " && mount --bind mountinfo /proc/$$/mountinfo";
    assumeTrue(OutputProcessTest.isAllowed(mounts, folder), "this user may not mount");

    Invocation run = java(OutputProcessTest.inNamespace(mounts), "-Xmx512m", DefaultCap.class, "");

    assertThat(run.out()).as(run.err()).isEqualTo("" + (256 << 20));
  }

  private static Invocation java(List<String> wrapper, String heap, Class<?> main, String line)
      throws Exception {
    ProcessBuilder java = Jdk.THIS.java(wrapper, heap + " " + main.getName() + " " + line);
    Process process = java.directory(folder.toFile()).start();
    try {
      return Invocation.of(process);
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  private static void graph(String name, int nodes, int edges, IntFunction<String> ends)
      throws IOException {
    write(
        name,
        nodes + edges + 1,
        i -> {
          if (i < nodes) {
            return (i == 0 ? "graph [ " : "") + "node [ id " + i + " ]";
          }
          return i == nodes + edges
              ? "]"
              : "edge [ source " + ends.apply(i - nodes).replace(",", " target ") + " ]";
        });
  }

  private static void write(String name, int lines, IntFunction<String> line) throws IOException {
    Iterable<String> all = () -> IntStream.range(0, lines).mapToObj(line).iterator();
    Files.write(folder.resolve(name), all);
  }
}
