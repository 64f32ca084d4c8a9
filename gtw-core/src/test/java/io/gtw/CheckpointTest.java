package io.gtw;

import static io.gtw.Warnings.assertThatOnly;
import static io.gtw.Warnings.warningsOf;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gtw.internal.launch.Options;
import io.gtw.internal.run.Outcome;
import io.gtw.internal.run.Supervisor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckpointTest {
  private record Tick() {}

  /** From a time on, it holds what no checkpoint can. */
  private static final class Reader extends LogicalProcess<Tick> {
    private final List<Object> things = new ArrayList<>();
    private final double from;

    Reader(double from) {
      this.from = from;
    }

    @Override
    protected void start() {
      handle(new Tick());
    }

    @Override
    protected void handle(Tick tick) {
      output("at " + now());
      if (now() == from) {
        things.add(new HashSet<>().iterator());
      }
      send(id(), 1, tick);
    }
  }

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void saveAtTime10() {
    file = folder.resolve("bazaar.checkpoint");
    bazaar().checkpoint(Checkpointing.to(file).recording(new Bazaar())).runUntil(10);
  }

  /** Written by 0.1.0 from {@link Bazaar} with the end time 12.1. Never write it again. */
  @OnEveryEngine
  void keptFileOfFormat1StillResumes(Engine engine) throws Exception {
    Checkpoint kept =
        Checkpoint.read(Path.of(getClass().getResource("format-1.checkpoint").toURI()));
    kept.verify(new Bazaar());
    List<String> rest = new ArrayList<>();
    Run resumed = engine.run(new Bazaar().build().resume(kept).endTime(30).output(rest::add));

    assertThat(kept.time()).isEqualTo(12.1);
    assertThat(kept.label("greeting")).containsExactly("from", "format 1");
    // That release kept no lifetimes of the LPs that it had created.
    for (String level : List.of("counter.queue", "counter.utilisation")) {
      assertThat(resumed.results().number(level + ".weightedMean")).isNaN();
    }
    requireUnbroken(resumed, name -> !name.matches("counter.*weightedMean"));
    List<String> all = Engine.SEQUENTIAL.output(bazaar());
    int before = Engine.SEQUENTIAL.output(bazaar().endTime(12.1)).size();
    assertThat(rest).isEqualTo(all.subList(before, all.size()));
  }

  @Test
  void sessionResumesAtTheTimeOfTheCheckpointAndSavesAtItsFinish() {
    Simulation simulation = resumed().checkpoint(Checkpointing.to(file));
    try (Session session = simulation.open()) {
      assertThat(session.time()).isEqualTo(10);
      session.advanceTo(17);
      session.finish();
    }
    assertThat(Checkpoint.read(file).time()).isEqualTo(17);
    requireUnbroken(resumed().run());
  }

  @Test
  void outputOutlastsAFailureAndLeavesNoLitterOnceItIsWhole() throws IOException {
    Path lines = folder.resolve("lines");
    Simulation failing =
        bazaar().output(lines).checkpoint(Checkpointing.to(file).every(Duration.ofDays(1)));
    int[] turns = {0};
    Options.of(failing).driver =
        executive -> {
          if (++turns[0] == 3) {
            throw new IllegalStateException("crash");
          }
          executive.barrier.aimAt(turns[0] == 2 ? 15 : 0);
          var outcome = Supervisor.run(executive);
          return turns[0] == 1 ? outcome : paused(outcome);
        };
    assertThatThrownBy(failing::run).hasMessage("crash");
    assertThat(lines).doesNotExist();

    requireUnbroken(resumed().output(lines).run());
    assertThat(Files.readAllLines(lines)).isEqualTo(Engine.SEQUENTIAL.output(bazaar()));
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("lines", "bazaar.checkpoint");
  }

  private static Outcome paused(Outcome at) {
    return new Outcome(Outcome.Ending.PAUSED, at.time(), 1, at.counts(), 0, 0, false, 0);
  }

  @Test
  void outputThatWasChangedIsRefusedAndOneThatWasNeverKeptIsWarnedOf() throws IOException {
    Path lines = folder.resolve("lines");
    Simulation second = resumed().output(lines).checkpoint(Checkpointing.to(file)).endTime(20);
    assertThatOnly(warningsOf(second)).contains("will lack the lines");

    String changed = Files.readString(lines).replace("cry", "try");
    Files.writeString(lines, changed);
    requireRefused(() -> resumed().output(lines).run(), "bytes of output so far");
    assertThat(lines).hasContent(changed);
  }

  @Test
  void cutCorruptAndForeignFilesAreRefusedWithTheCause() throws IOException {
    byte[] whole = Files.readAllBytes(file);
    for (int length = 8; length < whole.length; length += 1 + length / 8) {
      requireRefused(Arrays.copyOf(whole, length), "cut short");
    }
    for (int at = 16; at < whole.length - 12; at += 97) {
      byte[] flipped = whole.clone();
      flipped[at] ^= 4;
      requireRefused(flipped, "corrupt");
    }
    requireRefused(new byte[0], "empty");
    requireRefused("name,value\nrate,1\n".getBytes(ISO_8859_1), "not a checkpoint");
    whole[15] = 2;
    requireRefused(whole, "format 2");
    Files.delete(file);
    requireRefused(() -> Checkpoint.read(file), "no such file");
  }

  @Test
  void classOutsideTheModelIsNeverBuilt() throws IOException {
    for (String other : List.of("java.lang.Thread", "io.gtw.Reference")) {
      String bytes = new String(Files.readAllBytes(file), ISO_8859_1);
      assertThat(bytes).contains(spelt("io.gtw.Histogram"));
      Path forged = folder.resolve("forged");
      Files.write(
          forged,
          sealed(bytes.replace(spelt("io.gtw.Histogram"), spelt(other)).getBytes(ISO_8859_1)));
      assertThatThrownBy(() -> bazaar().resume(Checkpoint.read(forged)).run())
          .hasMessageContaining(other + ", which is no class of this model's state");
    }
  }

  @Test
  void countBeyondTheFileAllocatesNothing() throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
    // After the lead, four words, the zero-delay limit, the LPs and a hash: the count of classes.
    bytes.position(16 + 32 + 3 + 1 + 8).put(new byte[] {-2, -1, -1, -1, 15});
    requireRefused(sealed(bytes.array()), "it counts 2147483647 items");
  }

  @Test
  void otherParametersSeedOrModelAreRefused() {
    Bazaar larger = new Bazaar();
    larger.buyers++;
    Checkpoint saved = Checkpoint.read(file);
    requireRefused(() -> saved.verify(larger), "the parameter buyers has changed");
    requireRefused(() -> larger.build().resume(saved).run(), "parameters or input have changed");
    requireRefused(() -> resumed().seed(6).run(), "its seed is 5");
    requireRefused(() -> resumed().warmUp(3).run(), "its warm-up is 2.0");
    requireRefused(() -> resumed().runUntil(9), "it has reached time 10.0");
    requireRefused(
        () -> Simulation.of(4, id -> new Reader(0)).resume(saved).run(), "another model");
  }

  @Test
  void modelThatCannotBeSavedSaysSoBeforeItsFirstEvent() {
    List<String> lines = new ArrayList<>();
    Simulation simulation = Simulation.of(2, id -> new Reader(1 - id)).output(lines::add);
    assertThatThrownBy(() -> simulation.checkpoint(Checkpointing.to(file)).runUntil(5))
        .isInstanceOf(SimulationException.class)
        .hasMessageContainingAll("cannot be saved", "in LP 1, Reader.things[0] is a java.util.");
    assertThat(lines).containsOnly("at 0.0");
    assertThatThrownBy(() -> bazaar().checkpoint(Checkpointing.to(folder.resolve("no/such"))).run())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no such file or directory");
  }

  @Test
  void lastCheckpointThatFailsKeepsTheOneBeforeAndTheOutput() {
    Path lines = folder.resolve("lines");
    Simulation simulation = Simulation.of(1, id -> new Reader(1)).output(lines);
    assertThatThrownBy(() -> simulation.checkpoint(Checkpointing.to(file)).runUntil(2))
        .hasMessageContainingAll("cannot be saved", "The checkpoint before is kept");
    assertThat(lines).hasContent("at 0.0\nat 1.0\n");
    requireUnbroken(resumed().run());
  }

  private static Simulation bazaar() {
    return new Bazaar().build().workers(1);
  }

  private Simulation resumed() {
    return bazaar().resume(Checkpoint.read(file)).endTime(30);
  }

  private static void requireUnbroken(Run run) {
    requireUnbroken(run, name -> true);
  }

  private static void requireUnbroken(Run run, Predicate<String> compared) {
    Run unbroken = bazaar().run();
    assertThat(run.digest()).isEqualTo(unbroken.digest());
    assertThat(run.committedEvents()).isEqualTo(unbroken.committedEvents());
    assertThat(run.results().asMap().entrySet().stream().filter(e -> compared.test(e.getKey())))
        .containsExactlyElementsOf(
            unbroken.results().asMap().entrySet().stream()
                .filter(e -> compared.test(e.getKey()))
                .toList());
    assertThat(run.results().meaning("served")).contains("buyers");
  }

  private void requireRefused(byte[] bytes, String cause) throws IOException {
    Files.write(file, bytes);
    requireRefused(() -> Checkpoint.read(file), cause);
  }

  private void requireRefused(Runnable attempt, String cause) {
    assertThatThrownBy(attempt::run)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("cannot resume " + file, cause);
  }

  /** A text's letters as docs/checkpoint-format.md gives them. */
  private static String spelt(String ascii) {
    return ascii
        .chars()
        .mapToObj(c -> c < 64 ? "" + (char) (2 * c) : "" + (char) (2 * c | 128) + (char) 1)
        .collect(Collectors.joining());
  }

  private static byte[] sealed(byte[] bytes) {
    CRC32C checksum = new CRC32C();
    int length = bytes.length - 12;
    checksum.update(bytes, 0, length);
    ByteBuffer.wrap(bytes, length, 12).putLong(length).putInt((int) checksum.getValue());
    return bytes;
  }
}
