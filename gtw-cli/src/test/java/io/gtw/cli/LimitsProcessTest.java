package io.gtw.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The heap is too small for the work, so only a check that comes first can name the limit. */
@Tag("slow")
@Timeout(300)
class LimitsProcessTest {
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
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "run network --topology mesh.gml --failures failures.csv | 50,001 sets of working links",
        "run network --topology mesh.gml --traffic headless.csv | first 100 lines",
        "run network --topology chain.gml | 250,000,000 entries",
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
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx64m", "-cp", System.getProperty("java.class.path")));
    command.add(Gtw.class.getName());
    command.addAll(List.of(line.split(" ")));
    Process process = new ProcessBuilder(command).directory(folder.toFile()).start();
    try {
      Invocation.of(process).isRefused(cause);
    } finally {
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
