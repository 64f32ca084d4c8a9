package io.gtw.bench.suite;

import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.InputException;
import io.gtw.bench.measure.MeasurementException;
import io.gtw.bench.measure.Workload;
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
 * Runs a made-up model that has ten events at each whole time, and reaches time 100 in a second.
 */
class ModelRunsTest {
  private static final Setting TWO = new Setting("optimistic", 2, "");
  private static final Setting RIVAL = new Setting("conservative", 2, "");

  @Test
  void everySettingRunsToTheTimeThatSequentialModeReaches() throws IOException {
    ModelRuns runs = run(List.of(TWO), command -> whole(command, 0.5));

    assertThat(runs.workload.words()).containsExactly("model", "--end", "100");
    assertThat(runs.ratio(TWO, Setting.SEQUENTIAL).mean()).isEqualTo(2);
    assertThat(runs.matches).isEqualTo(2 + 3);
    assertThat(runs.faults).isEmpty();
  }

  @Test
  void wrongDigestIsAFault() throws IOException {
    ModelRuns runs = run(List.of(TWO), command -> sample("end-time", 100, 1000, "wrong", 1));

    assertThat(runs.faults).hasSize(3).allMatch(fault -> fault.matches("optimistic on 2.*wrong.*"));
  }

  @Test
  void runThatIsCutShortIsHeldToASequentialRunOfTheSameEvents() throws IOException {
    assertThat(cutAfter(400, "d400").faults).isEmpty();
    assertThat(cutAfter(410, "d410").faults).isEmpty();
    assertThat(cutAfter(400, "wrong").faults).hasSize(1);
    assertThat(cutAfter(399, "d399").faults).hasSize(1);
    assertThat(cutAfter(411, "d411").faults).hasSize(1);
    assertThat(cutAfter(405, "d405").notes).singleElement().asString().contains("unchecked");
  }

  @Test
  void hopelessRivalRunsOnceAndASlowPointOfTheCurveEveryTime() throws IOException {
    ModelRuns runs = run(List.of(TWO, RIVAL), command -> whole(command, 1.9));

    assertThat(runs.of(TWO)).hasSize(3);
    assertThat(runs.of(RIVAL)).hasSize(1);
  }

  @Test
  void runThatMeasuresTheProfileIsNotTimed(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("model.profile");
    Setting profiled = new Setting("conservative", 2, "profile").keepingProfileIn(file);

    ModelRuns runs = run(List.of(profiled), command -> whole(command, create(file) ? 0.1 : 0.5));

    assertThat(profiled.options()).endsWith("--profile", file.toString());
    assertThat(runs.of(profiled)).extracting(RunSummary::runSeconds).containsExactly(0.5, 0.5, 0.5);
  }

  @Test
  void refusedRivalIsNotedAndAFailedRunIsAFault() throws IOException {
    ModelRuns runs =
        run(
            List.of(TWO, RIVAL),
            command -> {
              throw command.words().contains("conservative")
                  ? new InputException("not so")
                  : new MeasurementException("broke");
            });

    assertThat(runs.notes).containsExactly("conservative on 2 was refused: not so");
    assertThat(runs.faults).containsExactly("optimistic on 2 failed: broke");
  }

  @Test
  void overviewSetsNoOptionsAgainstTheFastestFixedChoice() throws IOException {
    ModelRuns runs =
        run(
            List.of(TWO, Setting.NO_OPTIONS, RIVAL),
            command ->
                whole(
                    command,
                    command.words().contains("conservative")
                        ? 0.4
                        : command.has("--mode") ? 0.8 : 0.5));
    var card = new ModelReport("model", runs, new ModelSize(1, 10, Map.of()));

    assertThat(ModelReport.overview(List.of(card), true).tables().get(0).rows().get(1))
        .containsExactly("model", "conservative on 2", "2.50", "0.80", "0");
  }

  private static boolean create(Path file) {
    try {
      return file.toFile().createNewFile();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ModelRuns cutAfter(long events, String digest) throws IOException {
    return run(List.of(TWO), command -> sample("interrupted", 40, events, digest, 2));
  }

  private static ModelRuns run(List<Setting> others, Function<Workload, RunSummary> parallel)
      throws IOException {
    RunSummary.Source source =
        command -> {
          if (!command.words().contains("sequential")) {
            return parallel.apply(command);
          }
          return command.has("--time-limit")
              ? sample("interrupted", 100.2, 1010, "d1010", 1)
              : whole(command, 1);
        };
    ModelRuns runs = new ModelRuns(source, Workload.parse("model"), 1000);
    var settings = new ArrayList<>(others);
    settings.add(0, Setting.SEQUENTIAL);
    runs.run(settings, 3);
    return runs;
  }

  private static RunSummary whole(Workload command, double seconds) {
    double end = Double.parseDouble(command.words().get(command.words().indexOf("--end") + 1));
    long events = 10 * (long) Math.ceil(end);
    return sample("end-time", end, events, "d" + events, seconds);
  }

  private static RunSummary sample(
      String stop, double time, long events, String digest, double seconds) {
    return new RunSummary("any", 1, stop, time, events, events, digest, seconds, 640);
  }
}
