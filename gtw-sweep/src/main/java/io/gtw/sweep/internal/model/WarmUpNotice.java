package io.gtw.sweep.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/**
 * What a built-in model says of its results that ignore a warm-up. The text lies in META-INF since
 * nothing else of a jar can change and leave the model's checkpoints and sweep journals valid.
 */
final class WarmUpNotice {
  private WarmUpNotice() {}

  static Optional<String> of(Class<?> model) {
    try (InputStream text = model.getResourceAsStream("/META-INF/gtw/warm-up/" + model.getName())) {
      return text == null
          ? Optional.empty()
          : Optional.of(new String(text.readAllBytes(), UTF_8).strip());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
