package io.gtw;

import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.internal.kernel.Scheduler;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever state is drawn, rollbacks and checkpoints leave a plain sequential run's answer. */
@Timeout(60)
class StatePropertyTest {
  private record Answer(
      String digest, long events, Map<String, Object> results, List<String> lines) {
    static Answer of(Run run, List<String> lines) {
      return new Answer(run.digest(), run.committedEvents(), run.results().asMap(), lines);
    }
  }

  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", Medley.shapeCount()));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void rollbacksAndACheckpointChangeNothing(int seed) {
    List<String> expected = new ArrayList<>();
    Answer plain = Answer.of(Medley.of(seed).output(expected::add).run(), expected);

    List<String> lines = new ArrayList<>();
    Run optimistic = interleaved(seed).output(lines::add).run();
    assertThat(optimistic.rolledBackEvents()).isPositive();
    assertThat(Answer.of(optimistic, lines)).as("%s", Medley.shapesOf(seed)).isEqualTo(plain);

    Path file = folder.resolve("medley");
    List<String> legs = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    Simulation first = interleaved(seed).output(legs::add).onWarning(warnings::add);
    first.checkpoint(Checkpointing.to(file)).runUntil(Medley.cutOf(seed));
    Run resumed =
        interleaved(seed).output(legs::add).resume(Checkpoint.read(file)).runUntil(Medley.END);
    assertThat(Answer.of(resumed, legs)).as("%s resumed", Medley.shapesOf(seed)).isEqualTo(plain);
    assertThat(warnings).noneMatch(warning -> warning.contains("may differ from an unbroken"));
  }

  private static Simulation interleaved(int seed) {
    Simulation simulation = Engine.INTERLEAVED.on(Medley.of(seed)).mode(Mode.OPTIMISTIC);
    simulation.driver = Scheduler.seeded(seed);
    return simulation;
  }
}
