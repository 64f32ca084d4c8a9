package io.gtw;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Shows that the scheduler's seeds can fail. Each fault goes into a copy of one source file, and
 * runs in a JVM of its own, since a broken executive may write anywhere.
 */
@Tag("slow")
@Timeout(600)
class PlantedFaultTest {
  private static final Path SOURCES = Path.of("src/main/java/io/gtw/internal");
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  /** The seeds that ReferenceComparisonTest requires to pass. A run stops at the first failure. */
  private static final int SEEDS = 1000;

  private static final int PATIENCE_SECONDS = 500;

  private record Verdict(int exitCode, String output) {}

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void aSeedFindsTheFault(PlantedFault fault) throws Exception {
    Path copy = copy(fault.file);
    Files.writeString(copy, patch(Files.readString(copy), fault));

    Verdict verdict = run(SEEDS, Set.of(copy));

    assertThat(verdict.output()).containsPattern("AssertionError: seed \\d+: |SIGSEGV");
    assertThat(verdict.output()).contains(fault.diagnosis);
    assertThat(verdict.exitCode()).isNotZero();
  }

  @Test
  void seedsPassWhenTheCopiesAreNotPatched() throws Exception {
    Set<Path> copies = new LinkedHashSet<>();
    for (PlantedFault fault : PlantedFault.values()) {
      copies.add(copy(fault.file));
    }

    Verdict verdict = run(100, copies);

    assertThat(verdict.output()).contains("no difference from the reference", "trials=100");
    assertThat(verdict.exitCode()).isZero();
  }

  private Path copy(String file) throws IOException {
    Path source = SOURCES.resolve(file + ".java");
    return Files.write(folder.resolve(source.getFileName()), Files.readAllBytes(source));
  }

  private static String patch(String source, PlantedFault fault) {
    String words =
        Arrays.stream(fault.right.split(" "))
            .map(Pattern::quote)
            .collect(Collectors.joining("\\s+"));
    Matcher right = Pattern.compile(words).matcher(source);
    assertThat(right.results().count())
        .as(
            "places in %s with \"%s\"; if the code has changed, update %s",
            fault.file, fault.right, fault)
        .isOne();
    return right.replaceFirst(Matcher.quoteReplacement(fault.wrong));
  }

  private void compile(Set<Path> sources) {
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-cp", CLASS_PATH, "-d", folder.toString()));
    sources.forEach(source -> arguments.add(source.toString()));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, arguments.toArray(String[]::new));
    assertThat(status).as("javac: %s", errors).isZero();
  }

  private Verdict run(int seeds, Set<Path> sources) throws Exception {
    compile(sources);
    Path log = folder.resolve("log");
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-CreateCoredumpOnCrash",
                "-Xmx512m",
                "-cp",
                folder + File.pathSeparator + CLASS_PATH,
                Trial.class.getName(),
                "scheduler",
                "0",
                String.valueOf(seeds))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(child.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)).as("ended in time").isTrue();
      return new Verdict(child.exitValue(), Files.readString(log));
    } finally {
      child.destroyForcibly();
    }
  }
}
