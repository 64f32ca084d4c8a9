package io.gtw.bench.chart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.sweep.Estimate;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class ChartTest {
  private static final String AWKWARD = "=<script>a & \"b\", Zürich %s</script>";

  private static Plot awkwardPlot() {
    Plot plot = new Plot("p", AWKWARD, "x", "y");
    plot.add(AWKWARD, 2, List.of(1.5, 2.5));
    return plot;
  }

  @Test
  void intervalFollowsStudentsTableAndOneSampleHasNone() {
    assertThat(Estimates.meanText(List.of(1.0, 2.0, 3.0))).isEqualTo("2.00 +/- 2.48");
    assertThat(Estimates.of(List.of(7.0))).isEqualTo(new Estimate(1, 7, 0));
  }

  @Test
  void noiseThatBothSidesShareLeavesARatioCertain() {
    assertThat(Estimates.ofRatio(List.of(2.0, 6.0), List.of(1.0, 3.0)))
        .isEqualTo(new Estimate(2, 2, 0));
    assertThat(Estimates.ofRatio(List.of(3.0, 1.0), List.of(1.0, 3.0)).mean()).isEqualTo(1);
  }

  @Test
  void csvHasARowForEachSampleAndNoFormula() throws IOException {
    String row = "p,\"'=<script>a & \"\"b\"\", Zürich %s</script>\",x,2.0,y,";

    assertThat(Csv.of(List.of(awkwardPlot())).lines())
        .containsExactly("plot,series,xLabel,x,yLabel,y", row + "1.5", row + "2.5");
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
