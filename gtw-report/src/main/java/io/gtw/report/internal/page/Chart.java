package io.gtw.report.internal.page;

import com.google.gson.Gson;
import java.util.List;
import java.util.stream.IntStream;

/** What to draw. charts.js reads it as JSON, under the names of these components. */
public record Chart(Kind kind, String title, Axis x, Axis y, List<Trace> traces) {
  /** It escapes whatever could end a script element. */
  private static final Gson JSON = new Gson();

  /** The marks, and the numbers of a point. */
  public enum Kind {
    /** x, y. */
    LINES,
    /** x, the mean, and half the width of its interval. */
    ESTIMATES,
    /** x, y; the traces are stacked. */
    BARS,
    /** The bin's lower edge, its height, and its upper edge. */
    HISTOGRAM,
    /** x, y, and the cell's value. */
    HEAT
  }

  public Chart {
    title = Text.clipped(title);
  }

  public Chart(Kind kind, String title, Axis x, Axis y, Trace... traces) {
    this(kind, title, x, y, List.of(traces));
  }

  /** Both ends of a list, and items evenly between. */
  public static <T> List<T> spread(int most, List<T> all) {
    if (all.size() <= most) {
      return all;
    }
    long last = all.size() - 1L;
    return IntStream.range(0, most).mapToObj(i -> all.get((int) (i * last / (most - 1)))).toList();
  }

  public String json() {
    return JSON.toJson(this);
  }
}
