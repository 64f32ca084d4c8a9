package io.gtw.report.internal.page;

import java.util.regex.Pattern;
import org.owasp.encoder.Encode;

/** Text from users, made bounded and inert. */
public final class Text {
  private static final int LONGEST = 200;
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}]");

  private Text() {}

  /** A name or a value, cut short if it is very long, and on one line. */
  public static String clipped(String text) {
    String start =
        text.codePointCount(0, text.length()) > LONGEST
            ? text.substring(0, text.offsetByCodePoints(0, LONGEST - 1)) + "…"
            : text;
    return UNPRINTABLE.matcher(start).replaceAll(" ");
  }

  static String element(String tag, String text) {
    return "<%1$s>%2$s</%1$s>".formatted(tag, Encode.forHtml(text));
  }
}
