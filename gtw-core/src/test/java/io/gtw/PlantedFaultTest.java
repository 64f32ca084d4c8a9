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

  /** The seeds that ReferenceComparisonTest requires to pass. A run stops at the first failure. */
  private static final int SEEDS = 1000;

  private static final int PATIENCE_SECONDS = 500;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void aSeedFindsTheFault(PlantedFault fault) throws Exception {
    Path copy = copy(fault.file);
    Files.writeString(copy, patch(Files.readString(copy), fault));

    Jvm verdict = run(SEEDS, Set.of(copy));

    assertThat(verdict.out() + verdict.err())
        .containsPattern("AssertionError: seed \\d+: |SIGSEGV");
    assertThat(verdict.out() + verdict.err()).contains(fault.diagnosis);
    assertThat(verdict.exitCode()).isNotZero();
  }

  @Test
  void seedsPassWhenTheCopiesAreNotPatched() throws Exception {
    Set<Path> copies = new LinkedHashSet<>();
    for (PlantedFault fault : PlantedFault.values()) {
      copies.add(copy(fault.file));
    }

    Jvm verdict = run(100, copies);

    assertThat(verdict.out() + verdict.err())
        .contains("no difference from the reference", "trials=100");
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
        new ArrayList<>(List.of("-proc:none", "-cp", Jvm.CLASS_PATH, "-d", folder.toString()));
    sources.forEach(source -> arguments.add(source.toString()));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, arguments.toArray(String[]::new));
    assertThat(status).as("javac: %s", errors).isZero();
  }

  private Jvm run(int seeds, Set<Path> sources) throws Exception {
    compile(sources);
    List<String> arguments = new ArrayList<>(List.of("-XX:-CreateCoredumpOnCrash", "-Xmx512m"));
    arguments.addAll(List.of("-cp", folder + File.pathSeparator + Jvm.CLASS_PATH));
    arguments.addAll(List.of(Trial.class.getName(), "scheduler", "0", String.valueOf(seeds)));
    return Jvm.run(Jvm.THIS_JDK, folder, PATIENCE_SECONDS, arguments);
  }
}
