package io.gtw.cli;

import static io.gtw.cli.Invocation.gtw;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual shows only code from docs/examples, the core or gtw-ssj, and every example runs. */
class ManualTest {
  private static final Path ROOT = Path.of("..");
  private static final Path EXAMPLES = ROOT.resolve("docs/examples");
  private static final Path FAULTY = EXAMPLES.resolve("Faulty.java");
  private static final Path STUDY = EXAMPLES.resolve("Study.java");
  private static final Path GAPS = EXAMPLES.resolve("Gaps.java");
  private static final Path OFFICES = EXAMPLES.resolve("Offices.java");

  @TempDir Path folder;

  static Stream<Path> pages() throws IOException {
    return Stream.concat(Stream.of(ROOT.resolve("README.md")), files("docs", ".md").stream());
  }

  static Stream<Path> soundModels() throws IOException {
    return files("docs/examples", ".java").stream()
        .filter(file -> !file.toString().endsWith("Test.java"))
        .filter(file -> !file.equals(FAULTY) && !file.equals(STUDY) && !file.equals(GAPS));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyJavaBlockIsPartOfAFileThatRuns(Path page) throws IOException {
    List<String> sources = new ArrayList<>();
    for (String directory :
        List.of("docs/examples", "gtw-core/src/main/java", "gtw-ssj/src/main/java")) {
      for (Path file : files(directory, ".java")) {
        sources.add(unindented(Files.readString(file)));
      }
    }

    for (String block : blocks(page, "java")) {
      String shown = unindented(block);
      assertThat(sources.stream().anyMatch(source -> source.contains(shown)))
          .as("some example holds:%n%s", block)
          .isTrue();
    }
  }

  @ParameterizedTest
  @MethodSource("soundModels")
  void examplePassesTheCheckAndRunsAlikeOnOneWorkerAndTwo(Path source) {
    JsonObject one = gtw("run --json --end 600 --workers 1", source).json();
    JsonObject two = gtw("run --json --end 600 --workers 2", source).json();

    assertThat(one.get("committedEvents").getAsLong()).isPositive();
    assertThat(two.get("digest")).isEqualTo(one.get("digest"));
    assertThat(two.get("results")).isEqualTo(one.get("results"));
    assertThat(gtw("check --end 20", source).flowed()).contains("passed");
  }

  @Test
  void readmeShowsAWholeModelInThirtyLines() throws IOException {
    Path source = EXAMPLES.resolve("Airport.java");
    String shown = blocks(ROOT.resolve("README.md"), "java").get(0);

    assertThat(source).hasContent(shown);
    assertThat(shown.lines()).hasSizeLessThanOrEqualTo(30);
    // A flight takes 92 minutes or a little more, and each of 20 planes has 10,000 minutes.
    assertThat(gtw("run --json", source, "--airports", 20).results().get("delay.count").getAsLong())
        .isBetween(2000L, 20 * 109L);
  }

  @Test
  void officesAgreeWithJacksonsTheorem() {
    JsonObject results = gtw("run --json --workers 1", OFFICES).results();

    assertThat(results.get("present.meanOfEach").getAsDouble()).isCloseTo(4, withinPercentage(4));
    assertThat(results.get("errand.mean").getAsDouble()).isCloseTo(11, withinPercentage(4));
  }

  @Test
  void watchersGiveUpThreeAfterTheLastBeat() {
    Path output = folder.resolve("watchers.txt");

    gtw("run --json", EXAMPLES.resolve("Heartbeat.java"), "--output", output).json();

    assertThat(output).hasContent("gave up at 13.5\n".repeat(3));
  }

  @Test
  void checkOfTheFaultyExampleSaysWhatTheTutorialShows() throws IOException {
    String shown = blocks(ROOT.resolve("docs/tutorial.md"), "console").get(0);

    Invocation check = gtw("check", FAULTY);

    assertThat(check.code()).isEqualTo(1);
    assertThat(check.err()).contains(shown.lines().skip(1).collect(joining("\n")));
  }

  @Test
  void studyUsesTheLibraryFromAProgramOfItsOwn() throws Exception {
    Invocation study = program("Study");

    assertThat(study.out().lines())
        .as(study.err())
        .hasSize(3)
        .allSatisfy(
            line -> {
              String[] figures = line.split(" ");
              double load = 2 / Double.parseDouble(figures[0]);
              assertThat(Double.parseDouble(figures[1]))
                  .isCloseTo(2 / (1 - load) + 1, withinPercentage(4));
            });
  }

  @Test
  void sweepFromJavaGivesTheMeansOfJacksonsTheorem() throws Exception {
    Invocation gaps = program("Gaps");

    double[] means =
        gaps.out().lines().mapToDouble(line -> Double.parseDouble(line.split(" ")[1])).toArray();
    assertThat(means).as(gaps.err()).hasSize(2);
    assertThat(means[0]).isCloseTo(2 / (1 - 2 / 5.0) + 1, withinPercentage(4));
    assertThat(means[1]).isCloseTo(2 / (1 - 2 / 4.0) + 1, withinPercentage(4));
  }

  @Test
  void cisternIsRefilledInStepsAndInRealTime() throws Exception {
    Invocation cistern = program("Cistern");

    assertThat(cistern.out().lines())
        .as(cistern.err())
        .containsExactly("refilled from 2", "refilled from 2", "refilled from 6");
  }

  @Test
  void stagesEndAsOneRunDoes() throws Exception {
    Invocation stages = program("Stages");
    assertThat(stages.out().lines()).as(stages.err()).containsExactly("true");
  }

  /** Compiles an example, with those that it uses, and runs its main method. */
  private Invocation program(String name) throws Exception {
    String classes = folder + File.pathSeparator + Jdk.CLASS_PATH;
    Jdk.javac(
        "-cp", classes, "-sourcepath", EXAMPLES, "-d", folder, EXAMPLES.resolve(name + ".java"));
    return Invocation.of(Jdk.THIS.java(List.of(), "-cp", classes, name).start());
  }

  private static List<Path> files(String directory, String ending) throws IOException {
    try (Stream<Path> all = Files.walk(ROOT.resolve(directory))) {
      return all.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  private static List<String> blocks(Path page, String language) throws IOException {
    return Pattern.compile("```" + language + "\\R(.*?)```", Pattern.DOTALL)
        .matcher(Files.readString(page))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  private static String unindented(String code) {
    return code.lines().map(String::strip).collect(joining("\n", "\n", "\n"));
  }
}
