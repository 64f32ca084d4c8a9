package io.gtw.bench.chart;

import io.gtw.report.internal.page.Scripts;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Function;
import org.mozilla.javascript.Scriptable;

/** Draws a plot to a file's text, by running the report's scripts with no browser and no font. */
public final class Svg {
  /**
   * Without a browser ECharts escapes no text. So the characters of markup pass through it as
   * stand-ins from the private use area, at U+E000 above their own codes.
   */
  private static final String DRAW =
      """
      function setTimeout() {}
      function clearTimeout() {}
      function draw(json) {
        var hide = c => String.fromCharCode(0xe000 + c.charCodeAt(0));
        var chart = JSON.parse(json, (key, v) => typeof v === 'string' ? v.replace(/[<>&]/g, hide) : v);
        var options = optionsOf(chart, 520);
        var size = {renderer: 'svg', ssr: true, width: 520, height: options.pixelsHigh + 40};
        var drawing = echarts.init(null, null, size);
        drawing.setOption(options);
        var svg = drawing.renderToSVGString();
        drawing.dispose();
        return svg.replace(/[\\ue026\\ue03c\\ue03e]/g, c => '&#' + (c.charCodeAt(0) - 0xe000) + ';');
      }
      """;

  private static @Nullable Scriptable loaded;

  private Svg() {}

  public static synchronized String of(Plot plot) {
    try (Context js = Context.enter()) {
      // The library is too large for one class file, and runs only briefly.
      js.setInterpretedMode(true);
      Scriptable scope = loaded;
      if (scope == null) {
        scope = js.initSafeStandardObjects();
        js.evaluateString(scope, DRAW + Scripts.drawing(), "charts", 1, null);
        loaded = scope;
      }
      Function draw = (Function) scope.get("draw", scope);
      Object svg = draw.call(js, scope, scope, new Object[] {plot.chart().json()});
      return Context.toString(svg).replace('\n', ' ') + "\n";
    }
  }
}
