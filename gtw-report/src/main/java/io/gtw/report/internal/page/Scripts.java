package io.gtw.report.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Objects;

/** The JavaScript that draws. */
public final class Scripts {
  private Scripts() {}

  /** ECharts, and {@code optionsOf(chart, width)}. They need no browser. */
  public static String drawing() {
    return resource("echarts/echarts.min.js") + "\n" + resource("charts.js");
  }

  /** How a content security policy names a script. */
  static String hashOf(String script) {
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8));
      return "sha256-" + Base64.getEncoder().encodeToString(hash);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** With the line ends that a browser gives a script before it takes the hash. */
  static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Scripts.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
