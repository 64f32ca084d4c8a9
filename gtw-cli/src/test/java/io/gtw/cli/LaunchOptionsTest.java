package io.gtw.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The options that the launcher chooses, with echo in the place of java. */
@DisabledOnOs(OS.WINDOWS)
class LaunchOptionsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"GTW_JAVA_OPTS", "JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS"})
  void aCollectorOrHeapSizeInAnyVariableReplacesTheLaunchers(String variable) throws Exception {
    assertThat(shell("become_java", Map.of(variable, "-XX:+UseSerialGC")))
        .contains("heap.args")
        .doesNotContain("collector.args");
    assertThat(shell("become_java", Map.of(variable, "-Xmx20m")))
        .contains("collector.args")
        .doesNotContain("heap.args");
  }

  @ParameterizedTest
  @ValueSource(strings = {"@", "-XX:Flags=", "-XX:VMOptionsFile="})
  void optionsInAFileCountButItsCommentsDoNot(String prefix) throws Exception {
    write("mine", (prefix.contains("Flags") ? "" : "-XX:") + "+UseG1GC\n# -Xmx20m");

    assertThat(shell("become_java", Map.of("GTW_JAVA_OPTS", prefix + "mine")))
        .contains("heap.args")
        .doesNotContain("collector.args");
  }

  @Test
  void theLeastLimitAboveTheGroupIsFoundInEitherVersion() throws Exception {
    String find = "find_memory_limit .; echo \"$limit\"";
    write("proc/meminfo", "MemTotal:  1000 kB");
    write("proc/self/cgroup", "5:cpu:/job/step\n4:memory:/job/step\n0::/job/step/task");
    write("sys/fs/cgroup/memory/memory.limit_in_bytes", "9223372036854771712");
    write("sys/fs/cgroup/job/step/task/memory.max", "max");
    assertThat(shell(find, Map.of())).isEmpty();

    write("sys/fs/cgroup/memory/job/memory.limit_in_bytes", "9000");
    assertThat(shell(find, Map.of())).isEqualTo("9000");

    write("sys/fs/cgroup/job/step/memory.max", "8000");
    write("sys/fs/cgroup/job/memory.max", "7000");
    assertThat(shell(find, Map.of())).isEqualTo("7000");
  }

  @Test
  void theHeapIsAShareOfTheLimit() throws Exception {
    String limited = "find_memory_limit() { limit=8000; }; become_java";

    assertThat(shell(limited, Map.of())).contains("-XX:ErgoHeapSizeLimit=4000");
    assertThat(shell(limited, Map.of("GTW_JAVA_OPTS", "-XX:MaxRAMPercentage=75")))
        .contains("-XX:MaxRAM=8000")
        .doesNotContain("ErgoHeapSizeLimit");
  }

  private void write(String file, String text) throws IOException {
    Files.createDirectories(folder.resolve(file).getParent());
    Files.writeString(folder.resolve(file), text + "\n");
  }

  private String shell(String commands, Map<String, String> variables) throws Exception {
    String script = "root=$0 java=echo major=17; . \"$0/config/launch.sh\"; " + commands;
    ProcessBuilder shell =
        new ProcessBuilder("sh", "-euc", script, Path.of("..").toAbsolutePath().toString());
    shell.environment().keySet().removeIf(name -> name.matches(".*JAVA.*OPT(ION)?S"));
    shell.environment().putAll(variables);
    Invocation run = Invocation.of(shell.directory(folder.toFile()).start());
    assertThat(run.err()).isEmpty();
    return run.flowed().strip();
  }
}
