package io.gtw.cli;

import static io.gtw.cli.Invocation.gtw;
import static io.gtw.cli.ResumeCommandTest.EXAMPLES;
import static io.gtw.cli.ResumeCommandTest.outcome;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.gtw.Checkpoint;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** What only JVMs of their own can show of checkpoints. */
@EnabledOnOs(OS.LINUX)
@Timeout(400)
class ResumeProcessTest extends InOwnProcess {
  private static final String CIRCUIT = "run circuit --json --cycles 1000000000 --netlist ";
  private static final String SAVING = " --checkpoint saved --checkpoint-every 10ms";

  /** Compilers differ most in the lambdas of an inner class's constructor. */
  private static final String SOURCE =
      """
      import io.gtw.*;
      import io.gtw.process.*;
      import java.util.*;
      import java.util.function.*;
      public class Shops implements Model {
        @Parameter("Mean service time") double mean = 0.7;
        enum Size { SMALL, LARGE }
        record Job(Size size) {}
        class Shop extends Site {
          final Facility till = facility("till", 1);
          final Map<Integer, Integer> seen = new HashMap<>();
          final Queue<Job> jobs = new PriorityQueue<>(Comparator.comparing(Job::size));
          IntUnaryOperator next = n -> n + (int) mean;
          Shop(int generation) {
            life(Job.class)
                .use(till, job -> random().exponential(mean) + weight(job))
                .then(job -> note(job))
                .when(job -> jobs.size() == 5 && generation < 3,
                    steps -> steps.then(job -> create(1, new Shop(generation + 1))))
                .repeat();
          }
          double weight(Job job) {
            return switch (job.size()) { case LARGE -> 1; case SMALL -> 0.5; };
          }
          void note(Job job) {
            int n = next.applyAsInt(random().nextInt(40));
            next = n % 3 == 0 ? next : m -> (m + n) % 40;
            jobs.add(job);
            seen.merge(n << 8, 1, Integer::sum);
            output(id() + " " + seen.keySet() + job);
          }
          protected void start() { for (Size size : Size.values()) send(id(), 0, new Job(size)); }
        }
        public Simulation build() { return Simulation.of(3, id -> new Shop(0)); }
      }
      """;

  private Path saved;

  @BeforeEach
  void copyTheInput() throws IOException {
    saved = folder.resolve("saved");
    Files.copy(EXAMPLES.resolve("accumulator.bench"), folder.resolve("a.bench"));
  }

  @Test
  void runThatIsKilledAtTwentyRandomMomentsWritesTheBytesOfAnUnbrokenOne() throws Exception {
    Random random = new Random(20);
    String command = CIRCUIT + "a.bench --output lines --vcd wave";
    for (int kill = 0; kill < 20; kill++) {
      double reached = kill == 0 ? 0 : Checkpoint.read(saved).time();
      start(Jdk.THIS, "", command + SAVING + " --workers " + (1 + random.nextInt(3)));
      if (kill % 5 == 4) {
        // While it starts, reads the checkpoint and copies the output.
        Thread.sleep(random.nextInt(800));
      } else {
        awaitCheckpointAfter(reached);
        Thread.sleep(random.nextInt(40));
      }
      assertThat(process.isAlive()).isTrue();
      assertThat(process.destroyForcibly().waitFor()).isEqualTo(128 + 9);
      command = "resume saved";
    }
    assertThat(folder.resolve("lines")).doesNotExist();

    String end = " --end " + (Checkpoint.read(saved).time() + 100);
    Invocation resumed = gtw("resume --json" + end, saved);
    Path lines = folder.resolve("whole-lines");
    Path wave = folder.resolve("whole-wave");
    Invocation unbroken =
        gtw(
            CIRCUIT,
            folder.resolve("a.bench"),
            end.strip().replace(' ', '='),
            "--workers=1",
            "--output",
            lines,
            "--vcd",
            wave);
    assertThat(outcome(resumed)).isEqualTo(outcome(unbroken));
    assertThat(folder.resolve("lines")).isNotEmptyFile().hasSameBinaryContentAs(lines);
    assertThat(folder.resolve("wave")).isNotEmptyFile().hasSameBinaryContentAs(wave);
  }

  @Test
  void signalSavesTheRunWhereItStops() throws Exception {
    start(Jdk.THIS, "", "run example.Clock --announce --end inf --json --checkpoint saved");
    assertThat(process.errorReader().lines().anyMatch("ticking"::equals)).isTrue();
    process.toHandle().destroy();
    assertThat(process.waitFor()).isEqualTo(130);

    long end = (long) Checkpoint.read(saved).time() + 10;
    Invocation resumed = gtw("resume --json --workers 1 --end " + end, saved);
    assertThat(resumed.results().get("ticks").getAsLong()).isEqualTo(2 * (end - 1));
  }

  @Test
  void fullDiskKeepsTheCheckpointBefore() throws Exception {
    gtw("run phold --json --lps 2000 --end 1 --checkpoint", saved).json();
    byte[] before = Files.readAllBytes(saved);

    start(Jdk.THIS, "ulimit -f 64; ", "resume saved --end 2.5 --realtime 2" + SAVING);
    Invocation run = Invocation.of(process);

    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("warning: cannot write the checkpoint saved", "before is kept");
    assertThat(saved).hasBinaryContent(before);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("saved", "a.bench");
  }

  @Test
  void sourceModelGoesToAnotherJdkAndBack() throws Exception {
    Optional<Jdk> other = otherJdk();
    assumeTrue(other.isPresent(), "only one of JDK 17 and 25 is in /usr/lib/jvm");
    Path source = Files.writeString(folder.resolve("Shops.java"), SOURCE);
    Path lines = folder.resolve("lines");
    Path whole = folder.resolve("whole");

    gtw("run --json --end 20", source, "--output", lines, "--checkpoint", saved).json();
    start(other.get(), "", "resume saved --json --end 40 --workers 2 --checkpoint saved");
    Invocation.of(process).json();
    Invocation resumed = gtw("resume --json --end 60", saved);

    assertThat(outcome(resumed))
        .isEqualTo(outcome(gtw("run --json --end 60", source, "--output", whole)));
    assertThat(lines).isNotEmptyFile().hasSameBinaryContentAs(whole);
  }

  private static Optional<Jdk> otherJdk() {
    String wanted = Runtime.version().feature() == 17 ? "25" : "17";
    return Stream.ofNullable(new File("/usr/lib/jvm").listFiles())
        .flatMap(Arrays::stream)
        .filter(
            home -> home.getName().contains("-" + wanted) && new File(home, "bin/javac").exists())
        .map(home -> new Jdk(home.toPath()))
        .findFirst();
  }

  private void awaitCheckpointAfter(double time) throws Exception {
    while (!Files.exists(saved) || Checkpoint.read(saved).time() <= time) {
      if (!process.isAlive()) {
        throw new AssertionError(Invocation.of(process));
      }
      Thread.sleep(10);
    }
  }

  private void start(Jdk jdk, String shell, String words) throws IOException {
    List<String> wrapper = List.of("sh", "-c", shell + "exec \"$@\"", "sh");
    String options = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData";
    start(jdk.java(wrapper, options + " io.gtw.cli.Gtw " + words));
  }
}
