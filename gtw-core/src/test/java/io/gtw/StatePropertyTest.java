package io.gtw;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever state is drawn, rollbacks and checkpoints leave a plain sequential run's answer. */
@Timeout(60)
class StatePropertyTest {
  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", Medley.shapeCount()));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void rollbacksAndACheckpointChangeNothing(int seed) {
    List<String> warnings = new ArrayList<>();
    Supplier<Simulation> interleaved =
        () -> Engine.interleaved(Medley.of(seed), seed).onWarning(warnings::add);
    Answer plain = Answer.of(Medley.of(seed));

    assertThat(Answer.afterRollbacks(interleaved.get()))
        .as("%s", Medley.shapesOf(seed))
        .isEqualTo(plain);
    assertThat(Answer.inLegs(interleaved, folder.resolve("medley"), Medley.cutOf(seed), Medley.END))
        .as("%s resumed", Medley.shapesOf(seed))
        .isEqualTo(plain);
    assertThat(warnings).noneMatch(warning -> warning.contains("may differ from an unbroken"));
  }
}
