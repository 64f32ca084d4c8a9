package io.gtw.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Asks Bash what it would offer for a line that is being typed. */
@EnabledOnOs(OS.LINUX)
class CompletionTest {
  private static final String PRESS_TAB =
      """
      source gtw.bash
      COMP_LINE=$1 COMP_WORDS=($1)
      COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
      _complete_gtw
      printf '%s\\n' "${COMPREPLY[@]}"
      """;

  @TempDir static Path folder;

  @BeforeAll
  static void writeTheScript() throws Exception {
    Completion.main(new String[] {folder.resolve("gtw.bash").toString()});
  }

  @Test
  void offersCommandsThenModelsThenOptionsThenTheirValues() throws Exception {
    assertThat(offers("gtw ch")).containsExactly("check");
    assertThat(offers("gtw run pho")).containsExactly("phold");
    assertThat(offers("gtw run phold --worke")).containsExactly("--workers");
    assertThat(offers("gtw run phold --mode seq")).containsExactly("sequential");
  }

  @Test
  void offersAModelsOptionsOnlyAfterItsName() throws Exception {
    assertThat(offers("gtw run circuit --")).contains("--netlist", "--end").doesNotContain("--lps");
    assertThat(offers("gtw run Own.java --")).contains("--end").doesNotContain("--netlist");
  }

  private static List<String> offers(String line) throws Exception {
    ProcessBuilder bash = new ProcessBuilder("bash", "-c", PRESS_TAB, "bash", line);
    return Invocation.of(bash.directory(folder.toFile()).start()).out().lines().toList();
  }
}
