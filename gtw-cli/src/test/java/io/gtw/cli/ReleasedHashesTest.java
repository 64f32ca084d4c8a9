package io.gtw.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.Model;
import io.gtw.internal.checkpoint.CheckpointFile;
import io.gtw.internal.checkpoint.Header;
import io.gtw.internal.checkpoint.ModelClasses;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A built-in model's code changes only with a line in META-INF/gtw/released-hashes. */
class ReleasedHashesTest {
  /** Those of the release, which left a checkpoint of each. */
  static Stream<Class<?>> models() {
    return ServiceLoader.load(Model.class).stream()
        .<Class<?>>map(ServiceLoader.Provider::type)
        .filter(type -> Files.exists(checkpointOf(type)));
  }

  private static Path checkpointOf(Class<?> model) {
    String name = model.getSimpleName().replaceAll("(?<=.)(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
    return Path.of("src/test/resources/release-0.1.0", name + ".checkpoint");
  }

  /** A class that the release lacked would escape the hashes of its checkpoints. */
  @ParameterizedTest
  @MethodSource("models")
  void modelReachesTheReleasesClassesUnderTheirReleasedHashes(Class<?> model) {
    Header header = CheckpointFile.header(checkpointOf(model));
    Map<String, String> released = new TreeMap<>();
    header.facts().forEach((key, hash) -> released.put(key, "%016x".formatted(hash)));
    released.keySet().removeIf(key -> !key.startsWith("class "));
    ModelClasses classes = new ModelClasses();
    Map<String, String> today = new TreeMap<>();

    classes.meet(model);
    classes.hashes().forEach((type, hash) -> today.put("class " + type, "%016x".formatted(hash)));

    assertThat(today)
        .as("if no run has changed, vouch for that in gtw-models' META-INF/gtw/released-hashes")
        .containsExactlyInAnyOrderEntriesOf(released);
  }
}
