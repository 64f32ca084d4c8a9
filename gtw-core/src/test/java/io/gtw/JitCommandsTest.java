package io.gtw;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The JVM ignores, in silence, a command for a method that has been renamed. */
class JitCommandsTest {
  @Test
  void everyCommandNamesAMethodOfTheKernel() throws Exception {
    List<String> targets =
        Files.readAllLines(Path.of("../config/jit-commands")).stream()
            .filter(line -> line.contains(" io.gtw."))
            .map(line -> line.split("[ ,]")[1])
            .toList();

    assertThat(targets).isNotEmpty();
    for (String target : targets) {
      String[] parts = target.split("::");
      assertThat(Arrays.stream(Class.forName(parts[0]).getDeclaredMethods()).map(Method::getName))
          .as(target)
          .anyMatch(name -> name.matches(parts[1].replace("*", ".*")));
    }
  }
}
