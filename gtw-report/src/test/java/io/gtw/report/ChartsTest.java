package io.gtw.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import io.gtw.Run;
import io.gtw.report.internal.page.Axis;
import io.gtw.report.internal.page.Chart;
import io.gtw.report.internal.page.Page;
import io.gtw.report.internal.page.Trace;
import io.gtw.sweep.Point;
import io.gtw.sweep.Replication;
import io.gtw.sweep.Table;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The numbers that a page gives its charts, and how many. */
class ChartsTest {
  @Test
  void wholeNumbersEachGetABarAroundThem() {
    Chart chart = ResultCharts.of(Fixtures.readings(30, time -> time % 3).histogram("x"));

    assertThat(points(chart))
        .containsExactly(
            List.of(-0.5, 10.0, 0.5), List.of(0.5, 10.0, 1.5), List.of(1.5, 10.0, 2.5));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -3, 10})
  void evenDistributionIsDrawnFlat(double from) {
    List<List<Double>> bins =
        points(ResultCharts.of(Fixtures.readings(8192, time -> from + time / 2048).histogram("x")));

    assertThat(bins).hasSizeBetween(24, 50);
    assertThat(bins.stream().mapToDouble(bin -> bin.get(1)).sum()).isEqualTo(8192);
    assertThat(bins.subList(1, bins.size() - 1))
        .allSatisfy(
            bin ->
                assertThat(bin.get(1) / (bin.get(2) - bin.get(0))).isCloseTo(2048, within(600.0)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, 1e-300, -1e300})
  void constantGetsOneBarThatHoldsIt(double value) {
    assertThat(points(ResultCharts.of(Fixtures.readings(5, time -> value).histogram("x"))))
        .singleElement()
        .satisfies(bin -> assertThat(value).isBetween(bin.get(0), bin.get(2)));
  }

  @Test
  void farOutlierIsCountedBesideTheChart() {
    Chart chart =
        ResultCharts.of(
            Fixtures.readings(1000, time -> time == 0 ? 1e6 : time % 10).histogram("x"));

    assertThat(points(chart)).hasSize(10);
    assertThat(chart.x().label()).contains("1 above 9");
  }

  @Test
  void thinnedSeriesKeepsItsSpikes() {
    Chart chart =
        ResultCharts.of(
            Fixtures.readings(50_000, time -> time == 12_345 ? 9 : time == 777 ? -4 : time % 2)
                .series("x level"));

    assertThat(points(chart))
        .hasSizeLessThanOrEqualTo(1024)
        .contains(List.of(12_345.0, 9.0), List.of(777.0, -4.0));
  }

  @Test
  void ratesAndSharesFollowFromTheTotals() {
    List<Chart> charts = chartsOn(Fixtures.engine(3));

    assertThat(heights(charts.get(1).traces().get(0))).containsOnly(3000.0);
    assertThat(heights(charts.get(1).traces().get(1))).containsOnly(1000.0);
    assertThat(heights(charts.get(2).traces().get(0))).containsOnly(0.75);
    assertThat(heights(charts.get(5).traces().get(0))).containsExactly(0.75, 0.75, 0.75);
    assertThat(heights(charts.get(6).traces().get(0))).containsExactly(0.75, 0.75, 0.75);
    assertThat(points(charts.get(8))).as("from 2 to 0").contains(List.of(0.0, 2.0, 3.0));
  }

  @Test
  void heatMapOfManyWorkersLosesNoMessage() {
    Chart traffic = chartsOn(Fixtures.engine(101)).get(8);

    assertThat(traffic.x().names()).hasSize(26).startsWith("0–3").endsWith("100");
    assertThat(points(traffic).stream().mapToDouble(cell -> cell.get(2)).sum())
        .isEqualTo(101 * (101 * 102 / 2));
  }

  @Test
  void sweepHasALineForEachSettingOfTheOtherParameterWithStudentsInterval() {
    Table sweep = Fixtures.sweep(List.of("3", "1e0", "2"), List.of("a", "b"), List.of("y"));

    List<Chart> charts = chartsOn(SweepPage.of(sweep));

    assertThat(charts).extracting(chart -> chart.x().label()).containsExactly("size", "rule");
    assertThat(charts.get(0).traces()).extracting(Trace::name).containsExactly("rule=a", "rule=b");
    assertThat(heights(charts.get(0).traces().get(1))).containsExactly(11.0, 21.0, 31.0);
    assertThat(points(charts.get(0)).get(0).get(2)).isCloseTo(4.303 / Math.sqrt(3), within(0.001));
    assertThat(charts.get(1).x().names()).containsExactly("a", "b");
    assertThat(Jsoup.parse(SweepPage.of(sweep).html()).text()).contains("3 b 3 31.0 ± 2.5");
  }

  @Test
  void valuesThatGrowByFactorsGetALogarithmicAxis() {
    Table sweep = Fixtures.sweep(List.of("1", "10", "100"), List.of("a"), List.of("y"));

    assertThat(chartsOn(SweepPage.of(sweep)))
        .extracting(chart -> chart.x().scale())
        .containsExactly(Axis.Scale.DOUBLINGS);
  }

  @Test
  void failedPointLeavesAGapAndIsListed() {
    Replication good = new Replication(1, 5, "0", Map.of("y", 4L), null);
    Replication bad = new Replication(1, 5, "", Map.of(), "LP 3 threw");
    List<Point> points =
        List.of(
            new Point(Map.of("n", "1"), List.of(good)), new Point(Map.of("n", "2"), List.of(bad)));

    Page page = SweepPage.of(new Table("shop", 1, 2, points));

    assertThat(heights(chartsOn(page).get(0).traces().get(0))).containsExactly(4.0, null);
    assertThat(Jsoup.parse(page.html()).text()).contains("Interrupted", "n=2 1 5 LP 3 threw");
  }

  @Test
  void pagesOfHugeRunsAndSweepsStaySmallAndSayWhatTheyLeaveOut() {
    Run run = Fixtures.gauges(200, "n".repeat(10_000), 1500, Math::sin).run();
    Table sweep = Fixtures.sweep(numbers(210), numbers(9), numbers(60));

    String ofRun = RunPage.of("huge", run).html();
    String ofSweep = SweepPage.of(sweep).html();

    assertThat(ofRun)
        .contains("first 48 of 400 histograms and series", "first 500 of 2,200 results");
    assertThat(ofSweep).contains("first 48 of 60 results", "first 200 of 1,890", "8 of the 210");
    assertThat(List.of(ofRun, ofSweep, Fixtures.engine(1024).html()))
        .extracting(html -> html.getBytes(StandardCharsets.UTF_8).length)
        .allSatisfy(bytes -> assertThat(bytes).isLessThan(3 << 20));
  }

  private static List<String> numbers(int count) {
    return IntStream.range(0, count).mapToObj(Integer::toString).toList();
  }

  private static List<Chart> chartsOn(Page page) {
    return Jsoup.parse(page.html()).select("figure script").stream()
        .map(script -> new Gson().fromJson(script.data(), Chart.class))
        .toList();
  }

  private static List<List<Double>> points(Chart chart) {
    return chart.traces().get(0).points();
  }

  private static List<Double> heights(Trace trace) {
    return trace.points().stream().map(point -> point.get(1)).toList();
  }
}
