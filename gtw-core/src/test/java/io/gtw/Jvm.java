package io.gtw;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A JVM that a test has run to its end, and what it wrote. */
record Jvm(int exitCode, String out, String err) {
  static final Path THIS_JDK = Path.of(System.getProperty("java.home"));
  static final String CLASS_PATH = System.getProperty("java.class.path");

  static Jvm run(Path jdk, Path folder, int patienceSeconds, List<String> arguments)
      throws Exception {
    List<String> command = new ArrayList<>(List.of(jdk.resolve("bin/java").toString()));
    command.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.addAll(arguments);
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    Process child =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertThat(child.waitFor(patienceSeconds, TimeUnit.SECONDS)).as("ended in time").isTrue();
      return new Jvm(child.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      child.destroyForcibly();
    }
  }
}
