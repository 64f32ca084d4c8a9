package io.gtw.bench.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.List;
import org.owasp.encoder.Encode;

/** One HTML file that needs nothing else. Whatever it is given stays text. */
public final class Page {
  private static final String FRAME =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%1$s</title>
      <style>
      body { font: 16px/1.5 sans-serif; max-width: 68rem; margin: 2rem auto; padding: 0 1rem; }
      h2 { margin-top: 2.5rem; border-top: 1px solid #ddd; padding-top: 1rem; }
      img { max-width: 100%%; margin: 0 .5rem .5rem 0; }
      </style>
      <h1>%1$s</h1>
      %2$s</html>
      """;

  private final String title;
  private final StringBuilder body = new StringBuilder();

  public Page(String title) {
    this.title = title;
  }

  public void heading(String text) {
    element("h2", text);
  }

  public void paragraph(String text) {
    element("p", text);
  }

  public void list(List<String> items) {
    body.append("<ul>\n");
    items.forEach(item -> element("li", item));
    body.append("</ul>\n");
  }

  /** As an image, so that the ids in one drawing cannot meet those of another. */
  public void picture(String description, String svg) {
    body.append(
        "<img alt=\"%s\" src=\"data:image/svg+xml;base64,%s\">\n"
            .formatted(
                Encode.forHtmlAttribute(description),
                Base64.getEncoder().encodeToString(svg.getBytes(UTF_8))));
  }

  public String html() {
    return FRAME.formatted(Encode.forHtml(title), body);
  }

  private void element(String tag, String text) {
    body.append("<%1$s>%2$s</%1$s>\n".formatted(tag, Encode.forHtml(text)));
  }
}
