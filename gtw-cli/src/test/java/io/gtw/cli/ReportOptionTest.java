package io.gtw.cli;

import static io.gtw.cli.Invocation.gtw;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ReportOptionTest {
  @TempDir Path folder;

  @Test
  void runWritesAReportOfItselfAndGivesTheSameAnswer() {
    Path page = folder.resolve("run.html");

    JsonObject plain = gtw("run phold --end 50 --json --workers 1").json();
    JsonObject reported = gtw("run phold --end 50 --json --workers 2 --report", page).json();

    assertThat(reported.get("digest")).isEqualTo(plain.get("digest"));
    assertThat(page)
        .content()
        .contains("<h1>phold</h1>", plain.get("digest").getAsString(), "Messages from i to j");
    assertThat(folder.toFile().list()).containsExactly("run.html");
  }

  @Test
  void sweepWritesAReportButNotOverItsCsv() {
    Path page = folder.resolve("sweep.html");
    String sweep = "sweep tandem --end 50 --vary stations=1,2 --replications 2 --report";

    gtw(sweep, page, "--csv", page).isRefused("--report", "--csv");
    gtw(sweep, page, "--json").json();

    assertThat(page).content().contains("Against stations", "<th>meanSojourn</th>");
  }

  @Test
  void adviceNamesOnlyOptionsAndValuesThatRunHas() throws IOException {
    String advice =
        Files.readString(Path.of("../gtw-report/src/main/java/io/gtw/report/Advice.java"));
    List<String> options =
        Pattern.compile("--(mode|partition) [a-z-]+|--[a-z-]+")
            .matcher(advice)
            .results()
            .map(MatchResult::group)
            .distinct()
            .toList();

    assertThat(options).contains("--partition profile", "--memory");
    for (String option : options) {
      if (option.contains(" ")) {
        assertThat(gtw("run phold --end 1 --workers 2 " + option).code()).as(option).isZero();
      } else {
        assertThat(gtw("run --help").flowed()).contains(option + "=");
      }
    }
  }

  @Test
  void pathThatCannotBeWrittenIsRefusedBeforeARunThatWouldNeverEnd() {
    gtw("run phold --end inf --report", folder.resolve("absent/run.html"))
        .isRefused("--report", "run.html", "no such file or directory");
    gtw("run phold --end inf --report", folder).isRefused("--report", "it is a directory");
  }

  @Test
  void reportNeverReplacesAnInputOrTheOutput() throws IOException {
    Path netlist =
        Files.writeString(folder.resolve("a.bench"), "INPUT(a)\nOUTPUT(b)\nb = NOT(a)\n");
    Path link = Files.createSymbolicLink(folder.resolve("link"), folder);

    gtw("run circuit --cycles 3 --netlist", netlist, "--report", link.resolve("a.bench"))
        .isRefused("--report", "--netlist");
    gtw("run phold --end 1 --output", folder.resolve("x"), "--report", link.resolve("x"))
        .isRefused("--report", "--output");
    assertThat(netlist).content().startsWith("INPUT(a)");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void fullDiskIsReportedAfterTheResults() {
    Invocation run = gtw("run phold --end 1 --report /dev/full");

    assertThat(run.out()).contains("digest");
    assertThat(run.err()).startsWith("gtw: cannot write /dev/full: ").hasLineCount(1);
    assertThat(run.code()).isEqualTo(1);
  }

  @Test
  void failedRunKeepsTheReportBefore() throws IOException {
    Path page = Files.writeString(folder.resolve("run.html"), "before");

    assertThat(gtw("run phold --lps 10000 --memory 64k --report", page).code()).isEqualTo(1);

    assertThat(page).hasContent("before");
    assertThat(folder.toFile().list()).containsExactly("run.html");
  }
}
