package io.gtw.bench.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Rectangle;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.text.TextUtils;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.w3c.dom.Document;

/** Draws a plot: means with their 95% intervals, x on a scale of doublings and y from 0. */
public final class Svg {
  private static final Dimension SIZE = new Dimension(520, 340);
  private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  /** Told apart by colour-blind readers too; each series also has a shape of its own. */
  private static final int[] COLOURS = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00};

  static {
    // It would draw a rotated label as the outlines of its letters, at twice the file's size.
    TextUtils.setUseDrawRotatedStringWorkaround(false);
  }

  private Svg() {}

  public static String of(Plot plot) {
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(emptyDocument());
    context.setComment(null);
    context.setPrecision(1);
    SVGGraphics2D canvas = new SVGGraphics2D(context, false);
    canvas.setSVGCanvasSize(SIZE);
    chart(plot).draw(canvas, new Rectangle(SIZE));
    StringWriter text = new StringWriter();
    try {
      canvas.stream(canvas.getRoot(), text, true, true);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return compact(text.toString());
  }

  /** Drops the prologue, which names a DTD on the web, and the clips, which nothing crosses. */
  private static String compact(String svg) {
    return svg.substring(svg.indexOf("<svg"))
            .replaceAll("clip-path:url\\(#clipPath\\d+\\); ?", "")
            .replaceAll("\\s*\\R\\s*", " ")
            .strip()
        + "\n";
  }

  private static JFreeChart chart(Plot plot) {
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    XYErrorRenderer marks = new XYErrorRenderer();
    marks.setDefaultLinesVisible(true);
    marks.setDrawXError(false);
    marks.setDrawOutlines(false);
    plot.series()
        .forEach(
            (label, points) -> {
              int index = data.getSeriesCount();
              marks.setSeriesPaint(index, new Color(COLOURS[index % COLOURS.length]));
              data.addSeries(intervals(label, points));
            });
    XYPlot area = new XYPlot(data, doublings(plot), new NumberAxis(plot.yLabel()), marks);
    area.setOutlineVisible(false);
    area.setDomainGridlinesVisible(false);
    area.setRangeGridlineStroke(new BasicStroke(1));
    area.setRangeGridlinePaint(new Color(0xe4e4e4));
    area.getRangeAxis().setLowerBound(0);
    area.getRangeAxis().setTickMarksVisible(false);
    JFreeChart chart = new JFreeChart(plot.title(), TEXT.deriveFont(Font.BOLD, 13), area, true);
    chart.setBackgroundPaint(Color.WHITE);
    return chart;
  }

  private static YIntervalSeries intervals(String label, Map<Double, List<Double>> points) {
    YIntervalSeries series = new YIntervalSeries(label);
    points.forEach(
        (x, samples) -> {
          Estimate y = Estimate.of(samples);
          series.add(x, y.mean(), Math.max(0, y.mean() - y.margin()), y.mean() + y.margin());
        });
    return series;
  }

  private static LogAxis doublings(Plot plot) {
    DoubleSummaryStatistics powers =
        plot.series().values().stream()
            .flatMap(points -> points.keySet().stream())
            .mapToDouble(x -> Math.log(x) / Math.log(2))
            .summaryStatistics();
    double low = Math.floor(powers.getMin() + 0.01);
    double high = Math.ceil(powers.getMax() - 0.01);
    double margin = Math.max(1, high - low) / 20;
    LogAxis axis = new LogAxis(plot.xLabel());
    axis.setBase(2);
    axis.setRange(Math.pow(2, low - margin), Math.pow(2, high + margin));
    axis.setTickUnit(new NumberTickUnit(1));
    axis.setNumberFormatOverride(
        new DecimalFormat("0.###", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    return axis;
  }

  private static Document emptyDocument() {
    try {
      return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }
}
