package io.gtw.loader.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClassPathLoaderTest {
  @Test
  void closingOneLoaderLeavesTheJarOpenForAnother() throws IOException {
    List<Path> jar = List.of(ModelCodeSource.homeOf(Test.class).orElseThrow());
    try (ClassPathLoader other = new ClassPathLoader(jar, null);
        InputStream reading = other.getResourceAsStream("META-INF/MANIFEST.MF")) {
      try (ClassPathLoader first = new ClassPathLoader(jar, null)) {
        first.getResourceAsStream("META-INF/MANIFEST.MF").close();
      }

      assertThat(reading).asString(UTF_8).contains("junit-jupiter-api");
    }
  }
}
