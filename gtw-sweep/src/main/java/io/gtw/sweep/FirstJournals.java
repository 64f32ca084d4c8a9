package io.gtw.sweep;

import io.gtw.sweep.internal.model.ModelType;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the journals of version 0.1.0 leave unsaid. */
final class FirstJournals {
  private static final Pattern QUANTILE = Pattern.compile("(?s)(.*)\\.p(50|90|99)");

  /** The significant bits that a histogram kept. */
  private static final int BITS = 7;

  private FirstJournals() {}

  /** A row's results. A histogram's quantiles are known by the figures that stand beside them. */
  static RunResults results(Map<String, Object> row) {
    Map<String, Double> roundings = new LinkedHashMap<>();
    row.forEach(
        (name, value) -> {
          Matcher quantile = QUANTILE.matcher(name);
          if (quantile.matches()
              && value instanceof Double rounded
              && row.containsKey(quantile.group(1) + ".deviation")
              && row.get(quantile.group(1) + ".min") instanceof Double min
              && row.get(quantile.group(1) + ".max") instanceof Double max
              && max > min) {
            double halfBucket = Math.scalb(1.0, Math.getExponent(rounded) - BITS);
            roundings.put(name, Math.min(halfBucket, max - min));
          }
        });
    return new RunResults(row, null, roundings);
  }

  /**
   * Whether a difference in a heading comes of the upgrade alone. The code of a built-in model is
   * known by the whole jar of them, which every version changes.
   */
  static boolean explains(String aspect, Map<String, String> heading) {
    return aspect.equals(Identity.CODE)
        && !heading.containsKey(JournalLine.REVISION)
        && heading.getOrDefault(Identity.MODEL, "").startsWith(ModelType.BUILT_IN + ".");
  }
}
