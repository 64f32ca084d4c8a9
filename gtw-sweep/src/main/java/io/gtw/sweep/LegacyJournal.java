package io.gtw.sweep;

import io.gtw.loader.internal.model.ModelType;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Infers what the journals of version 0.1.0 do not record. */
final class LegacyJournal {
  private static final Pattern QUANTILE = Pattern.compile("(?s)(.*)\\.p(50|90|99)");

  /** The significant bits that a histogram kept. */
  private static final int BITS = 7;

  private LegacyJournal() {}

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
    return aspect.equals(SweepFingerprint.CODE)
        && !heading.containsKey(JournalLine.REVISION)
        && heading.getOrDefault(SweepFingerprint.MODEL, "").startsWith(ModelType.BUILT_IN + ".");
  }
}
