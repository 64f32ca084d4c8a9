package io.gtw.bench.suite;

import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.InputException;
import io.gtw.bench.measure.MeasurementException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Races a made-up model that has ten events at each whole time, and reaches time 100 in a second.
 */
class RaceTest {
  private static final Setting TWO = new Setting("optimistic", 2, "");
  private static final Setting RIVAL = new Setting("conservative", 2, "");

  @Test
  void everySettingRunsToTheTimeThatSequentialModeReaches() throws IOException {
    Race race = race(List.of(TWO), command -> whole(command, 0.5));

    assertThat(race.subject().words()).containsExactly("model", "--end", "100");
    assertThat(race.ratio(TWO, Setting.SEQUENTIAL).mean()).isEqualTo(2);
    assertThat(race.matches()).isEqualTo(2 + 3);
    assertThat(race.faults()).isEmpty();
  }

  @Test
  void wrongDigestIsAFault() throws IOException {
    Race race = race(List.of(TWO), command -> sample("end-time", 100, 1000, "wrong", 1));

    assertThat(race.faults())
        .hasSize(3)
        .allMatch(fault -> fault.matches("optimistic on 2.*wrong.*"));
  }

  @Test
  void runThatIsCutShortIsHeldToASequentialRunOfTheSameEvents() throws IOException {
    assertThat(cutAfter(400, "d400").faults()).isEmpty();
    assertThat(cutAfter(410, "d410").faults()).isEmpty();
    assertThat(cutAfter(400, "wrong").faults()).hasSize(1);
    assertThat(cutAfter(399, "d399").faults()).hasSize(1);
    assertThat(cutAfter(411, "d411").faults()).hasSize(1);
    assertThat(cutAfter(405, "d405").notes()).singleElement().asString().contains("unchecked");
  }

  @Test
  void hopelessRivalRunsOnceAndASlowPointOfTheCurveEveryTime() throws IOException {
    Race race = race(List.of(TWO, RIVAL), command -> whole(command, 1.9));

    assertThat(race.of(TWO)).hasSize(3);
    assertThat(race.of(RIVAL)).hasSize(1);
  }

  @Test
  void runThatMeasuresTheProfileIsNotTimed(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("model.profile");
    Setting profiled = new Setting("conservative", 2, "profile").keepingProfileIn(file);

    Race race = race(List.of(profiled), command -> whole(command, create(file) ? 0.1 : 0.5));

    assertThat(profiled.options()).endsWith("--profile", file.toString());
    assertThat(race.of(profiled)).extracting(Sample::runSeconds).containsExactly(0.5, 0.5, 0.5);
  }

  @Test
  void refusedRivalIsNotedAndAFailedRunIsAFault() throws IOException {
    Race race =
        race(
            List.of(TWO, RIVAL),
            command -> {
              throw command.words().contains("conservative")
                  ? new InputException("not so")
                  : new MeasurementException("broke", null);
            });

    assertThat(race.notes()).containsExactly("conservative on 2 was refused: not so");
    assertThat(race.faults()).containsExactly("optimistic on 2 failed: broke");
  }

  @Test
  void overviewSetsNoOptionsAgainstTheFastestFixedChoice() throws IOException {
    Race race =
        race(
            List.of(TWO, Setting.NO_OPTIONS, RIVAL),
            command ->
                whole(
                    command,
                    command.words().contains("conservative")
                        ? 0.4
                        : command.has("--mode") ? 0.8 : 0.5));
    var card = new Scorecard("model", race, new Census(1, 10, Map.of()));

    assertThat(Scorecard.overview(List.of(card), true).table().get(1))
        .containsExactly("model", "conservative on 2", "2.50", "0.80", "0");
  }

  private static boolean create(Path file) {
    try {
      return file.toFile().createNewFile();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Race cutAfter(long events, String digest) throws IOException {
    return race(List.of(TWO), command -> sample("interrupted", 40, events, digest, 2));
  }

  private static Race race(List<Setting> others, Function<Subject, Sample> parallel)
      throws IOException {
    Sample.Source source =
        command -> {
          if (!command.words().contains("sequential")) {
            return parallel.apply(command);
          }
          return command.has("--time-limit")
              ? sample("interrupted", 100.2, 1010, "d1010", 1)
              : whole(command, 1);
        };
    Race race = new Race(source, Subject.parse("model"), 1000);
    var settings = new ArrayList<>(others);
    settings.add(0, Setting.SEQUENTIAL);
    race.run(settings, 3);
    return race;
  }

  private static Sample whole(Subject command, double seconds) {
    double end = Double.parseDouble(command.words().get(command.words().indexOf("--end") + 1));
    long events = 10 * (long) Math.ceil(end);
    return sample("end-time", end, events, "d" + events, seconds);
  }

  private static Sample sample(
      String stop, double time, long events, String digest, double seconds) {
    return new Sample("any", 1, stop, time, events, events, digest, seconds, 640);
  }
}
