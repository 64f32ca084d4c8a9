package io.gtw;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gtw.internal.launch.Options;
import io.gtw.internal.launch.ProfileFile;
import io.gtw.internal.partition.Traffic;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class PartitionTest {
  @TempDir Path folder;

  /** Of four, 0 plays with 2 and 1 with 3, so blocks would cut every message. */
  private static Simulation game() {
    Consumer<Puppet> pass = lp -> lp.send(lp.id() ^ 2, 1, Puppet.NOTE);
    return Puppet.of(4, pass, (lp, ball) -> pass.accept(lp)).endTime(1000).workers(2);
  }

  private static int[] owners(Simulation simulation) {
    return Boundary.get(
        () ->
            Options.of(simulation)
                .partitioning
                .plan(Options.of(simulation), simulation.bind())
                .apply(2));
  }

  private static void assertPartnersShareAWorker(Simulation simulation) {
    assertThat(owners(simulation)).isIn(new int[] {0, 1, 0, 1}, new int[] {1, 0, 1, 0});
  }

  @Test
  void modelWithoutLinksIsPlacedInBlocks() {
    assertThat(owners(game())).containsExactly(0, 0, 1, 1);
  }

  @Test
  void declaredLinksAreFollowedByDefault() {
    assertPartnersShareAWorker(game().links(links -> links.add(0, 2, 1)));
  }

  @Test
  void pairsWithAFiniteLookaheadAreLinks() {
    double never = Double.POSITIVE_INFINITY;

    assertPartnersShareAWorker(
        game().lookahead(0, 2, 1).lookahead(0, 1, never).lookahead(2, 3, never));
  }

  @Test
  void oneWorkerAsksForNoLinks() {
    Run run = game().links(links -> links.add(0, 99, 1)).workers(1).run();

    assertThat(run.committedEvents()).isEqualTo(4 * 999);
  }

  @Test
  void badLinksAreNamed() {
    assertRefused(links -> links.add(0, 4, 1), "there is no LP 4; the LPs are 0 to 3");
    assertRefused(links -> links.load(-1, 1), "there is no LP -1");
    assertRefused(links -> links.add(0, 1, Double.NaN), "from LP 0 to LP 1 must be 0 or more");
    assertRefused(links -> links.load(2, -3), "load of LP 2 must be 0 or more and finite, not -3");
  }

  private static void assertRefused(Consumer<Links> links, String message) {
    assertThatThrownBy(() -> game().links(links).run())
        .isInstanceOf(SimulationException.class)
        .hasMessageContaining(message);
  }

  @Test
  void profileFindsWhoTalks() {
    assertPartnersShareAWorker(game().partition(Partition.profile()));
  }

  @Test
  void savedProfileIsReusedWithoutAPilot() {
    Partition saved = Partition.profile(folder.resolve("game.profile"));

    assertThat(game().partition(saved).run().digest()).isEqualTo(game().run().digest());
    assertThat(folder.toFile().list()).containsExactly("game.profile");
    assertPartnersShareAWorker(Simulation.of(4, id -> null).partition(saved));
  }

  @Test
  void failedRunOfAModelThatCannotBeMadeLeavesNoFile() {
    Simulation broken = Simulation.of(4, id -> null).workers(2);

    assertThatThrownBy(broken.partition(Partition.profile(folder.resolve("p")))::run)
        .isInstanceOf(SimulationException.class);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void profileThatCannotBeSavedIsNamed() {
    Path path = folder.resolve("absent/p");

    assertThatThrownBy(game().partition(Partition.profile(path))::run)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cannot write " + path);
  }

  @Test
  void formatOneStaysReadable() throws IOException {
    assertIsTheSample(Files.writeString(folder.resolve("p"), sample()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void profileReadsAsAnEditorSavesIt(String charset) throws IOException {
    String text = "\ufeff# by hand\n" + sample().replace(" ", " \t").replace("link", "LINK");

    assertIsTheSample(
        Files.writeString(
            folder.resolve("p"), text.replace("\n", "\r\n\r\n"), Charset.forName(charset)));
  }

  private static void assertIsTheSample(Path file) {
    Traffic traffic = ProfileFile.read(file, 4);

    assertThat(traffic.load(1)).isEqualTo(1e7);
    assertThat(traffic.load(3)).isEqualTo(12.5);
    assertThat(traffic.links()).isEqualTo(3);
    assertPartnersShareAWorker(game().partition(Partition.profile(file)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gtw-profile 1 | INPUT(a)      | 1: this is no profile
          gtw-profile 1 | gtw-profile 2 | 1: the profile has format 2
          lps 4         | lps 5         | 2: the profile is of 5 LPs, but the model has 4
          load 3 12.5   | load 3 12,5   | 6: expected a number such as 12 or 0.5, but found "12,5"
          load 3 12.5   | load 3 1e999  | 6: the load of LP 3 must be
          link 0 2      | link 0 4      | 7: there is no LP 4
          link 0 2      | link 0        | 7: expected load LP AMOUNT
          link 0 1 1.0  | end           | 10: expected nothing after end
          end           | ''            | 11: the profile is cut short
          """)
  void faultInAProfileNamesFileAndLine(String good, String bad, String message) throws IOException {
    String text = sample().replace(good, bad).replace("\n", "\r\n");
    Path file = Files.writeString(folder.resolve("p"), text);

    assertThatThrownBy(game().partition(Partition.profile(file))::run)
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(file + ":" + message);
    assertThat(Files.readString(file)).isEqualTo(text);
  }

  @Test
  void endlessLineIsRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("p"), "x".repeat(100_000));

    assertThatThrownBy(() -> ProfileFile.read(file, 4)).hasMessageContaining("at most 10000");
  }

  private static String sample() throws IOException {
    try (var bytes = PartitionTest.class.getResourceAsStream("format-1.profile")) {
      return new String(bytes.readAllBytes(), UTF_8);
    }
  }
}
