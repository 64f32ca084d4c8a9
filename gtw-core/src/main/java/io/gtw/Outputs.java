package io.gtw;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** The open outputs of one run, by channel. The thread that started the run owns them. */
final class Outputs {
  static final String MAIN = "";

  /** Where a channel's lines go. */
  interface Destination {
    Channel open();
  }

  /** An open output. */
  interface Channel {
    void write(String line);

    default void flush() {}

    /** The run has ended without failure. */
    default void commit() {}

    default void close() {}
  }

  private final Map<String, Channel> channels = new LinkedHashMap<>();

  static Destination to(Consumer<String> lines) {
    return () -> lines::accept;
  }

  static Destination to(Path file) {
    return () -> new OutputFile(file);
  }

  void open(Map<String, Destination> destinations) {
    destinations.forEach((name, destination) -> channels.put(name, destination.open()));
  }

  void write(String name, String line) {
    Channel channel = channels.get(name);
    if (channel != null) {
      channel.write(line);
    }
  }

  void flush() {
    channels.values().forEach(Channel::flush);
  }

  /** Flushes all before it commits any, so that a full disk replaces no file. */
  void commit() {
    flush();
    channels.values().forEach(Channel::commit);
  }

  void close() {
    channels.values().forEach(Channel::close);
  }
}
