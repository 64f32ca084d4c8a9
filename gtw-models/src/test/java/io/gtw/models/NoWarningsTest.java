package io.gtw.models;

import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.Model;
import java.time.Duration;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NoWarningsTest {
  private static final Set<String> NEED_FILES = Set.of("Circuit", "Network");

  static Stream<Model> models() {
    return ServiceLoader.load(Model.class).stream()
        .filter(provider -> !NEED_FILES.contains(provider.type().getSimpleName()))
        .map(ServiceLoader.Provider::get);
  }

  @ParameterizedTest
  @MethodSource("models")
  void aBuiltInModelHasNoHiddenStateOrOrder(Model model) {
    assertThat(Runs.warningsOf(model.build().warmUp(0).timeLimit(Duration.ofMillis(100))))
        .isEmpty();
  }
}
