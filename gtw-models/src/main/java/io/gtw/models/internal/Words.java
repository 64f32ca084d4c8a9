package io.gtw.models.internal;

import java.text.Normalizer;
import java.util.Locale;

/** Names as people type them. */
public final class Words {
  private Words() {}

  /** Drops the blanks at both ends, and makes each run of them within one space. */
  public static String tidy(String text) {
    var tidy = new StringBuilder(text.length());
    boolean gap = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean blank = TextFile.isBlank(c);
      if (!blank) {
        tidy.append(gap && !tidy.isEmpty() ? " " : "").append(c);
      }
      gap = blank;
    }
    return tidy.toString();
  }

  /** A form that is the same whatever the blanks, letter case and encoding of accents. */
  public static String fold(String text) {
    String composed = Normalizer.normalize(tidy(text), Normalizer.Form.NFKC);
    return composed.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT).replace('’', '\'');
  }
}
