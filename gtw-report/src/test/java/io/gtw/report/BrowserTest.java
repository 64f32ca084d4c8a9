package io.gtw.report;

import static io.gtw.report.Fixtures.AWKWARD;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import io.gtw.Run;
import io.gtw.report.internal.page.Page;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page's policy turns any request into a line on the console, as a script's error is. */
@Tag("slow")
class BrowserTest {
  /** A mark in the first colour, or a cell in the heat map's darkest. */
  private static final String MARKS =
      "svg path[stroke=#0072b2], svg path[fill=#0072b2], svg path[fill^=rgb(0,70,110)]";

  @TempDir Path folder;

  @Test
  void realRunIsDrawnInTwoColumnsWithItsNamesAsText() throws Exception {
    Run run = Fixtures.gauges(2, AWKWARD, 1000, time -> time % 10).workers(2).diagnose().run();

    Document page = drawn(RunPage.of(AWKWARD, run), 1300);

    assertThat(page.title()).isEqualTo(AWKWARD);
    assertThat(page.select("td").eachText()).contains(AWKWARD + ".mean");
    Element histogram = page.selectFirst("figure");
    assertThat(histogram.select("text").eachText()).contains(AWKWARD);
    assertThat(histogram.select(MARKS)).hasSize(10);
    assertThat(widths(page)).allSatisfy(width -> assertThat(width).isBetween(500, 650));
  }

  @Test
  void engineOfAThousandWorkersIsDrawnInANarrowWindow() throws Exception {
    Document page = drawn(Fixtures.engine(1024), 500);

    Elements charts = page.select("figure");
    assertThat(charts)
        .hasSize(10)
        .allSatisfy(chart -> assertThat(chart.select(MARKS)).isNotEmpty());
    assertThat(charts.get(5).select(MARKS)).as("a bar for each worker").hasSize(1024);
    assertThat(charts.get(8).select("path").size()).isGreaterThan(32 * 32);
    assertThat(page.select("td").eachText()).contains(AWKWARD);
    assertThat(widths(page)).allSatisfy(width -> assertThat(width).isBetween(400, 500));
  }

  @Test
  void sweepHasAnIntervalAtEachPointOfEachChart() throws Exception {
    List<String> rules = List.of("__proto__", "<b>{a}</b>");
    Page sweep = SweepPage.of(Fixtures.sweep(List.of("1", "2", "3"), rules, List.of("y", AWKWARD)));

    Document page = drawn(sweep, 1300);

    assertThat(page.select("figure"))
        .hasSize(4)
        .allSatisfy(chart -> assertThat(chart.select("path[stroke-width=1.2]")).hasSize(6));
    assertThat(page.select("text").eachText()).containsAll(rules).contains("rule=<b>{a}</b>");
  }

  @Test
  void requestsAndForeignScriptsWouldBeStoppedAndSeen() throws Exception {
    AtomicInteger requests = new AtomicInteger();
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.incrementAndGet();
          exchange.close();
        });
    server.start();
    try {
      String planted =
          "<img src=http://127.0.0.1:%s/a.png><script>document.title = 'ran'</script>"
                  .formatted(server.getAddress().getPort())
              + "<figure><i>not JSON</i></figure>";
      String html = new Page("calm").html().replace("</main>", planted + "</main>");

      Chromium browser = Chromium.open(html, 800, folder);

      assertThat(String.join("\n", browser.console())).contains("a.png", "script-src", "Uncaught");
      assertThat(browser.page().title()).isEqualTo("calm");
      assertThat(requests).hasValue(0);
    } finally {
      server.stop(0);
    }
  }

  private Document drawn(Page report, int width) throws Exception {
    Chromium browser = Chromium.open(report.html(), width, folder);
    assertThat(browser.console()).isEmpty();
    Document page = browser.page();
    assertThat(page.select("figure svg")).isNotEmpty().hasSameSizeAs(page.select("figure"));
    assertThat(page.select("img, link, [src], [d*=NaN], [points*=NaN]")).isEmpty();
    return page;
  }

  private static List<Integer> widths(Document page) {
    return page.select("svg").eachAttr("width").stream().map(Integer::valueOf).toList();
  }
}
