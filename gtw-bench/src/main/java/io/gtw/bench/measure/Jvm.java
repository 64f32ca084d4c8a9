package io.gtw.bench.measure;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts JVMs like this one. */
public final class Jvm {
  private Jvm() {}

  /**
   * The command that runs a class with this JVM's options and class path. Arguments may be added.
   */
  public static ProcessBuilder running(Class<?> main) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    // Only this JVM has the terminal, on which the other would draw a progress bar.
    command.removeIf(option -> option.startsWith("-Dgtw.columns="));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    return new ProcessBuilder(command);
  }
}
