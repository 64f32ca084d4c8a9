package io.gtw.cli;

import static io.gtw.cli.Invocation.gtw;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import io.gtw.cli.internal.options.RunArguments;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ResumeCommandTest {
  static final Path EXAMPLES = Path.of("../docs/examples");

  /** Each model's options, and an end at which it has had some thousands of events. */
  private static final Map<String, String> SMALL =
      Map.of(
          "phold", "--lps 32 --payload 40 --lookahead 0.1 --end 40",
          "circuit", "--netlist " + EXAMPLES.resolve("accumulator.bench") + " --end 2000",
          "network", "--topology " + EXAMPLES.resolve("isles.graphml") + " --end 0.4",
          "pcs", "--side 4 --end 60",
          "hypercube", "--dimension 3 --messages 32 --end 200");

  private static final String SOURCE =
      """
      import io.gtw.*;
      public class Own implements Model {
        record Tick() {}
        static int step(int n) { return n + 1; }
        static class Lp extends LogicalProcess<Tick> {
          int n;
          protected void start() { send(0, 1, new Tick()); }
          protected void handle(Tick tick) { n = step(n); send(0, 1, tick); }
          protected void finish(Results results) { results.put("n", n); }
        }
        public Simulation build() { return Simulation.of(1, id -> new Lp()).endTime(5); }
        public static void main(String[] arguments) { System.out.println(1); }
      }
      """;

  @TempDir Path folder;
  private Path saved;

  @BeforeEach
  void nameTheCheckpoint() {
    saved = folder.resolve("run.checkpoint");
  }

  static List<String> builtInModels() {
    return RunArguments.builtInModels();
  }

  static List<Object> outcome(Invocation run) {
    JsonObject json = run.json();
    return Stream.of(
            "model", "seed", "stopReason", "simulatedTime", "committedEvents", "digest", "results")
        .<Object>map(key -> json.get(key).toString())
        .toList();
  }

  @ParameterizedTest
  @MethodSource("builtInModels")
  void builtInModelResumesOnOtherWorkersModesAndPools(String model) {
    String[] small = SMALL.getOrDefault(model, "--end 8").split("--end ", -1);
    double end = Double.parseDouble(small[1]);
    String run = "run " + model + " --json --seed 9 --warm-up " + end / 8 + " " + small[0];
    Path whole = folder.resolve("whole.txt");
    Path lines = folder.resolve("lines.txt");
    Invocation unbroken = gtw(run + " --workers 1 --end " + end, "--output", whole);

    gtw(run + " --workers 2 --end " + end / 4, "--checkpoint", saved, "--output", lines).json();
    gtw(
            "resume --json --workers 3 --mode mixed --pool sender --end " + end / 2,
            saved,
            "--checkpoint",
            saved)
        .json();
    Invocation resumed =
        gtw("resume --json --workers 2 --mode conservative --pool receiver --end " + end, saved);

    assertThat(unbroken.json().get("committedEvents").getAsLong()).isPositive();
    assertThat(outcome(resumed)).isEqualTo(outcome(unbroken));
    assertThat(lines).hasSameBinaryContentAs(whole);
  }

  @Test
  void runThatReachesItsTimeLimitGoesOnToTheEndThatItWasGiven() {
    String run = "run phold --json --lps 16 --workers 2 --end 3";
    Invocation first = gtw(run + " --realtime 1 --time-limit 100ms --checkpoint", saved);

    assertThat(first.json().get("stopReason").getAsString()).isEqualTo("interrupted");
    assertThat(first.err()).contains("gtw resume " + saved);
    assertThat(outcome(gtw("resume --json", saved))).isEqualTo(outcome(gtw(run)));
  }

  @Test
  void outputMayGoOnInAnotherFileAndLeavesTheFirstAlone() {
    Path first = folder.resolve("first.txt");
    Path second = folder.resolve("second.txt");
    gtw("run example.Clock --json --lp-count 1 --end 2 --output", first, "--checkpoint", saved)
        .json();
    gtw("resume --json --end 9 --output", second, saved).json();

    assertThat(first).hasContent("0 at 1.0\n");
    assertThat(second).hasContent("0 at 1.0\n0 at 2.0\n");
  }

  @Test
  void changedOrMissingInputIsNamed() throws IOException {
    Path netlist = Files.copy(EXAMPLES.resolve("accumulator.bench"), folder.resolve("a.bench"));
    gtw("run circuit --json --cycles 9 --end 20 --netlist", netlist, "--checkpoint", saved).json();

    Files.writeString(netlist, Files.readString(netlist).replaceFirst("XOR\\(", "XNOR("));
    gtw("resume", saved).isRefused("run.checkpoint", "input file " + netlist + " has changed");
    Files.delete(netlist);
    gtw("resume", saved).isRefused("input file " + netlist + " cannot be read");
  }

  @Test
  void changedSourceIsRefused() throws IOException {
    Path source = Files.writeString(folder.resolve("Own.java"), SOURCE);
    gtw("run --json", source, "--checkpoint", saved).json();
    assertThat(gtw("resume --json --end 9", saved).results().get("n").getAsInt()).isEqualTo(8);

    Files.writeString(source, SOURCE.replace("n + 1", "n + 2"));
    gtw("resume", saved).isRefused("Own.java has changed");
  }

  @Test
  void classHasChangedOnlyIfCodeThatTheModelReachesHas() throws IOException {
    gtw("run Own --json --classpath", compiled(SOURCE), "--checkpoint", saved).json();

    Path harmless = compiled(SOURCE.replace("println(1)", "println(2)").replace("\n", "\n\n"));
    Invocation resumed = gtw("resume --json --end 9", saved, "--classpath", harmless);
    assertThat(resumed.results().get("n").getAsInt()).isEqualTo(8);
    gtw("resume", saved, "--classpath", compiled(SOURCE.replace("n + 1", "n - 1")))
        .isRefused("the class Own has changed");
    gtw("resume", saved, "--classpath", compiled(SOURCE.replace("int n;", "int n, more;")))
        .isRefused("the class Own$Lp has changed");
  }

  @Test
  void badUsageIsNamedAndOverwritesNothing() throws IOException {
    gtw("run example.Clock --json --checkpoint", saved).json();
    byte[] before = Files.readAllBytes(saved);

    gtw("resume").isRefused("which checkpoint?");
    gtw("resume", folder).isRefused("it is a directory");
    gtw("resume --seed 2", saved).isRefused("its seed is 1");
    gtw("resume --end 3", saved).isRefused("it has reached time 10");
    gtw("resume", saved, "--output", saved).isRefused("--output", "the checkpoint to resume");
    gtw("run phold --checkpoint-every 1s").isRefused("add --checkpoint FILE");
    gtw("run phold --checkpoint-every soon --checkpoint", saved).isRefused("--checkpoint-every");
    gtw("run phold --output", saved, "--checkpoint", saved).isRefused("choose another file");
    assertThat(saved).hasBinaryContent(before);
  }

  private Path compiled(String text) throws IOException {
    Path classes = Files.createTempDirectory(folder, "classes");
    Jdk.javac(Files.writeString(classes.resolve("Own.java"), text));
    return classes;
  }
}
