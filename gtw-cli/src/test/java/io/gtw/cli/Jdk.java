package io.gtw.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** A JDK's programs, which are given the tests' class path unless their arguments name another. */
record Jdk(Path home) {
  static final Jdk THIS = new Jdk(Path.of(System.getProperty("java.home")));
  static final String CLASS_PATH = System.getProperty("java.class.path");

  /**
   * A JVM behind a wrapper such as env, with a line of words and arguments that may hold spaces.
   */
  ProcessBuilder java(List<String> wrapper, String line, Object... more) {
    List<String> command = new ArrayList<>(wrapper);
    command.addAll(List.of(home.resolve("bin/java").toString(), "-cp", CLASS_PATH));
    command.addAll(List.of(Invocation.words(line, more)));
    return new ProcessBuilder(command);
  }

  static void javac(Object... arguments) {
    tool(
        "javac",
        Stream.concat(Stream.of("-proc:none", "-cp", CLASS_PATH), Stream.of(arguments)).toArray());
  }

  static void tool(String name, Object... arguments) {
    ToolProvider tool = ToolProvider.findFirst(name).orElseThrow();
    assertThat(tool.run(System.out, System.err, Invocation.words("", arguments))).isZero();
  }
}
