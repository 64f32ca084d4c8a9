package io.gtw.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the real launcher and program in a skeleton of the project. A script stands in for Maven,
 * which would otherwise rebuild the jars that these tests are running from.
 */
@DisabledOnOs(OS.WINDOWS)
@Tag("slow")
class LauncherTest {
  private static final String MAVEN =
      """
      #!/bin/sh
      echo "$@" >> builds
      echo "Maven's chatter"
      test ! -e gtw-core/src/main/Broken.java || exit 1
      mkdir -p gtw-cli/target/lib
      cp classes.jar gtw-cli/target/gtw-cli-0.jar
      """;

  @TempDir Path folder;
  private Path project;
  private Path elsewhere;

  @BeforeEach
  void layOutAProjectAndALinkToItsLauncher() throws IOException {
    project = Files.createDirectory(folder.resolve("a project"));
    elsewhere = Files.createDirectory(folder.resolve("some where"));
    Files.copy(Path.of("../gtw"), project.resolve("gtw"), StandardCopyOption.COPY_ATTRIBUTES);
    try (Stream<Path> config = Files.walk(Path.of("../config"))) {
      for (Path file : config.toList()) {
        Files.copy(file, project.resolve(Path.of("..").relativize(file)));
      }
    }
    Files.createFile(project.resolve("pom.xml"));
    for (String module : "gtw-core gtw-models gtw-loader gtw-sweep gtw-report gtw-cli".split(" ")) {
      Files.createDirectories(project.resolve(module + "/src/main"));
      Files.createFile(project.resolve(module + "/pom.xml"));
    }
    writeJarThatPointsAtOurClassPath(project.resolve("classes.jar"));
    Files.createSymbolicLink(elsewhere.resolve("sim"), Path.of("../a project/gtw"));
    Path maven = Files.writeString(folder.resolve("mvn"), MAVEN);
    Files.setPosixFilePermissions(maven, PosixFilePermissions.fromString("rwx------"));
  }

  @Test
  void runsThroughALinkWithFilesRelativeToTheCaller() throws Exception {
    Invocation run = finish(launcher("run", "example.Clock", "--json", "--output", "my ticks.txt"));

    assertThat(run.json().get("committedEvents").getAsInt()).isEqualTo(2 * 9);
    assertThat(run.err()).isEqualTo("gtw: building...\n");
    assertThat(elsewhere.resolve("my ticks.txt")).isNotEmptyFile();
  }

  @Test
  void buildsOnceForTwoAtOnceAndAgainOnlyAfterAChange() throws Exception {
    Path source = Files.createFile(project.resolve("gtw-models/src/main/Old.java"));
    Process first = launcher("--version").start();
    Process second = launcher("--version").start();
    assertThat(Invocation.of(first).code()).isZero();
    assertThat(Invocation.of(second).code()).isZero();
    assertThat(finish(launcher("--version")).err()).isEmpty();
    assertThat(Files.readAllLines(project.resolve("builds"))).hasSize(1);

    Files.delete(source);
    assertThat(finish(launcher("--version")).code()).isZero();
    assertThat(Files.readAllLines(project.resolve("builds"))).hasSize(2);
  }

  @Test
  void failedBuildShowsItsLogAndIsNeverTakenForAGoodOne() throws Exception {
    Path broken = Files.createFile(project.resolve("gtw-core/src/main/Broken.java"));
    Files.setLastModifiedTime(broken, FileTime.fromMillis(0));

    for (int attempt = 0; attempt < 2; attempt++) {
      Invocation run = finish(launcher("--version"));
      assertThat(run.code()).isEqualTo(1);
      assertThat(run.err()).contains("Maven's chatter", "the build failed");
      assertThat(run.out()).isEmpty();
    }
  }

  @Test
  void becomesTheJvmWithTheUsersOptionsInPlaceOfItsOwn() throws Exception {
    ProcessBuilder launcher = launcher("--version");
    launcher.environment().put("GTW_JAVA_OPTS", "-XX:+UseSerialGC -Xmx32m -Xlog:gc:stderr:pid");
    Process process = launcher.start();

    Invocation run = Invocation.of(process);
    assertThat(run.code()).as(run.err()).isZero();
    assertThat(run.err()).contains("[" + process.pid() + "] Using Serial");
  }

  @Test
  void sweepWithoutSparkNeverBuildsIt() throws Exception {
    Invocation sweep = finish(launcher("sweep", "example.Clock", "--label=spark"));

    assertThat(sweep.code()).as(sweep.err()).isZero();
    assertThat(project.resolve("builds"))
        .content()
        .contains("-pl gtw-cli ")
        .doesNotContain("spark");
  }

  @Test
  void wrongJavaHomeIsNamed() throws Exception {
    ProcessBuilder launcher = launcher("--version");
    launcher.environment().put("JAVA_HOME", elsewhere.toString());

    assertThat(finish(launcher).err()).contains("JAVA_HOME", "no bin/java");
  }

  private ProcessBuilder launcher(String... arguments) {
    ProcessBuilder launcher =
        new ProcessBuilder(Stream.concat(Stream.of("./sim"), Stream.of(arguments)).toList());
    launcher.environment().put("PATH", folder + File.pathSeparator + System.getenv("PATH"));
    launcher.environment().put("JAVA_HOME", System.getProperty("java.home"));
    launcher.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    launcher.environment().keySet().removeIf(name -> name.matches(".*JAVA.*OPT(ION)?S"));
    return launcher.directory(elsewhere.toFile());
  }

  private static Invocation finish(ProcessBuilder launcher) throws Exception {
    return Invocation.of(launcher.start());
  }

  private static void writeJarThatPointsAtOurClassPath(Path jar) throws IOException {
    String entries =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toUri().toString())
            .collect(Collectors.joining(" "));
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, entries);
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
  }
}
