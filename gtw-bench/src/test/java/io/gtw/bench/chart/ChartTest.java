package io.gtw.bench.chart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.sweep.Estimate;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class ChartTest {
  private static final String AWKWARD = "=<script>a & \"b\", Zürich %s</script>";

  private final StringWriter out = new StringWriter();

  private Findings findings(Path folder) {
    CommandLine console = new CommandLine(CommandSpec.create()).setOut(new PrintWriter(out));
    return new Findings(folder, "", List.of(), console, folder);
  }

  private static Plot awkwardPlot() {
    Plot plot = new Plot("p", AWKWARD, "x", "y");
    plot.add(AWKWARD, 2, List.of(1.5, 2.5));
    return plot;
  }

  @Test
  void intervalFollowsStudentsTableAndOneSampleHasNone() {
    assertThat(Estimates.format(Estimates.of(List.of(1.0, 2.0, 3.0)))).isEqualTo("2.00 +/- 2.48");
    assertThat(Estimates.of(List.of(7.0))).isEqualTo(new Estimate(1, 7, 0));
  }

  @Test
  void noiseThatBothSidesShareLeavesARatioCertain() {
    assertThat(Estimates.ofRatio(List.of(2.0, 6.0), List.of(1.0, 3.0)))
        .isEqualTo(new Estimate(2, 2, 0));
    assertThat(Estimates.ofRatio(List.of(3.0, 1.0), List.of(1.0, 3.0)).mean()).isEqualTo(1);
  }

  @Test
  void csvHasARowForEachSampleAndNoFormula(@TempDir Path folder) throws IOException {
    String row = "p,\"'=<script>a & \"\"b\"\", Zürich %s</script>\",x,2.0,y,";

    findings(folder).add(new Section("", "", List.of(awkwardPlot())));

    assertThat(Files.readAllLines(folder.resolve("samples.csv")))
        .containsExactly("plot,series,xLabel,x,yLabel,y", row + "1.5", row + "2.5");
  }

  /** In 100 ticks of CPUs 0 and 2, this process and its children use 100, and others the rest. */
  @ParameterizedTest
  @CsvSource({
    "95, Other processes kept 0.05 of the 2",
    "25, WARNING: other processes kept 0.75 of the 2"
  })
  void loadFromOtherProcessesIsOnTheConsoleAndInThePage(int idle, String said, @TempDir Path folder)
      throws IOException {
    Files.createDirectory(folder.resolve("self"));
    Files.writeString(folder.resolve("self/status"), "Cpus_allowed:\t00,00000005\n");

    findings(folder)
        .measure(
            "load",
            () -> {
              Files.writeString(
                  folder.resolve("self/stat"), "7 (a) b) R" + " 9".repeat(10) + " 10 20 30 40 9");
              Files.writeString(
                  folder.resolve("stat"),
                  "cpu0 70 0 30 0 0 0 0 0 9\ncpu1 100 0 0 0 0 0 0 0\ncpu2 0 0 0 %s 0 0 0 %s\n"
                      .formatted(idle, 100 - idle));
              return new Section("", "", List.of());
            });

    assertThat(out.toString()).contains(said);
    assertThat(folder.resolve("index.html")).content().contains(said);
  }

  @Test
  void drawingIsXmlInWhichNamesStayText() throws Exception {
    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(Svg.of(awkwardPlot()).getBytes(UTF_8)));

    assertThat(svg.getDocumentElement().getTextContent()).contains(AWKWARD);
    assertThat(svg.getElementsByTagName("script").getLength()).isZero();
  }
}
