package io.gtw.internal.checkpoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/**
 * Lets a built-in model's class keep its released hash through a change that alters no run. A table
 * beside the models has lines of a class, today's hash and the released one. Any further change
 * gives a hash that is in no line, and so refuses older checkpoints until somebody vouches for it.
 */
final class ReleasedHashes {
  private static final String BUILT_IN = "io.gtw.models.";
  private static final String TABLE = "/META-INF/gtw/released-hashes";

  private ReleasedHashes() {}

  static long of(Class<?> type, long hash) {
    if (!type.getName().startsWith(BUILT_IN)) {
      return hash;
    }
    String start = "%s %016x ".formatted(type.getName(), hash);
    try (InputStream table = type.getResourceAsStream(TABLE)) {
      return (table == null ? "" : new String(table.readAllBytes(), UTF_8))
          .lines()
          .filter(line -> line.startsWith(start))
          .map(line -> Long.parseUnsignedLong(line.substring(start.length()), 16))
          .findFirst()
          .orElse(hash);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
