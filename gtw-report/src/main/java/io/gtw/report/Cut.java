package io.gtw.report;

import static io.gtw.sweep.internal.text.Figures.count;

import io.gtw.report.internal.page.Page;
import java.util.List;
import java.util.stream.IntStream;

/** Ways to keep a page bounded. */
final class Cut {
  private Cut() {}

  /** The start of a list. The page says so if there was more. */
  static <T> List<T> first(int most, List<T> all, String what, Page page) {
    if (all.size() <= most) {
      return all;
    }
    page.paragraph("These are the first %s of %s %s.".formatted(most, count(all.size()), what));
    return all.subList(0, most);
  }

  /** Both ends of a list, and items evenly between. */
  static <T> List<T> spread(int most, List<T> all) {
    if (all.size() <= most) {
      return all;
    }
    long last = all.size() - 1L;
    return IntStream.range(0, most).mapToObj(i -> all.get((int) (i * last / (most - 1)))).toList();
  }
}
