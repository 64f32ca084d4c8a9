package io.gtw.report.internal.page;

import static io.gtw.report.internal.page.Text.element;

import io.gtw.loader.internal.text.Format;
import java.util.List;

/** One HTML file that needs nothing else. Whatever it is given stays text. */
public final class Page {
  /** The policy lets the page run its own script, and load nothing. */
  private static final String FRAME =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy"
        content="default-src 'none'; style-src 'unsafe-inline'; script-src '%s'">
      %s
      <style>
      %s</style>
      <main>
      %s
      <noscript><p>The charts need JavaScript.</p></noscript>
      %s</main>
      <script>%s</script>
      </html>
      """;

  /** A figure that stands out, what it is, and a few words more. */
  public record Tile(String name, String value, String remark) {}

  /** A sentence that opens in bold, and may end with a command's options. */
  public record Point(String gist, String detail, String options) {}

  private final String title;
  private final StringBuilder body = new StringBuilder();

  public Page(String title) {
    this.title = Text.clipped(title);
  }

  public void heading(String text) {
    line(element("h2", text));
  }

  public void paragraph(String text) {
    line(element("p", text));
  }

  /** The start of a list. The page says so if there was more. */
  public <T> List<T> first(int most, List<T> all, String what) {
    if (all.size() <= most) {
      return all;
    }
    paragraph("These are the first %s of %s %s.".formatted(most, Format.count(all.size()), what));
    return all.subList(0, most);
  }

  public void list(List<String> items) {
    line("<ul>");
    items.forEach(item -> line(element("li", item)));
    line("</ul>");
  }

  public void tiles(List<Tile> tiles) {
    line("<dl>");
    for (Tile tile : tiles) {
      String figure = element("b", tile.value()) + element("small", tile.remark());
      line("<div>" + element("dt", tile.name()) + "<dd>" + figure + "</dd></div>");
    }
    line("</dl>");
  }

  public void points(List<Point> points) {
    line("<ol>");
    for (Point point : points) {
      String words = element("b", point.gist()) + " " + element("span", point.detail());
      String options = point.options().isEmpty() ? "" : " " + element("code", point.options());
      line("<li>" + words + options + "</li>");
    }
    line("</ol>");
  }

  /** Long cells are clipped. The caller bounds the rows. */
  public void table(List<String> header, List<List<String>> rows) {
    line("<div class=\"table\"><table>");
    row("th", header);
    rows.forEach(row -> row("td", row));
    line("</table></div>");
  }

  /** Charts that follow one another stand side by side where there is room. */
  public void chart(Chart chart) {
    line("<figure><script type=\"application/json\">" + chart.json() + "</script></figure>");
  }

  public String html() {
    String script = Scripts.drawing() + Scripts.resource("page.js");
    return FRAME.formatted(
        Scripts.hashOf(script),
        element("title", title),
        Scripts.resource("page.css"),
        element("h1", title),
        body,
        script);
  }

  private void row(String tag, List<String> cells) {
    body.append("<tr>");
    cells.forEach(cell -> body.append(element(tag, Text.clipped(cell))));
    line("</tr>");
  }

  private void line(String html) {
    body.append(html).append('\n');
  }
}
