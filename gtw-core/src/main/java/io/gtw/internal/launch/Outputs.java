package io.gtw.internal.launch;

import io.gtw.internal.checkpoint.Header.Position;
import io.gtw.internal.platform.WholeFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The open outputs of one run, by channel. The thread that started the run owns them. */
public final class Outputs {
  public static final String MAIN = "";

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

    /** The run has failed. Gives the file that has the lines so far, if there is one. */
    default @Nullable Path salvage() {
      return null;
    }

    default void close() {}
  }

  private record ToFile(Path path) implements Destination {
    @Override
    public Channel open() {
      return new OutputFile(path);
    }
  }

  private final Map<String, Channel> channels = new LinkedHashMap<>();
  private final Map<String, OutputFile> files = new LinkedHashMap<>();

  /** The channels that have had lines, with or without a destination. */
  private final Set<String> used = new HashSet<>();

  public static Destination to(Consumer<String> lines) {
    return () -> lines::accept;
  }

  public static Destination to(Path file) {
    return new ToFile(file);
  }

  static List<Path> filesOf(Map<String, Destination> destinations) {
    return destinations.values().stream()
        .flatMap(each -> each instanceof ToFile file ? Stream.of(file.path()) : Stream.empty())
        .toList();
  }

  /**
   * Each file takes its place whole at the end, so only the last of two with one name would stay.
   */
  static void requireDistinct(List<Path> files) {
    Set<Path> places = new HashSet<>();
    for (Path file : files) {
      if (!WholeFile.isStream(file) && !places.add(WholeFile.placeOf(file))) {
        throw new BadInput("the run would write " + file + " twice: name another file");
      }
    }
  }

  /** In a resumed run, each file begins with the lines from before the checkpoint. */
  void open(
      Map<String, Destination> destinations,
      @Nullable Resumption resumed,
      Consumer<String> warnings) {
    destinations.forEach(
        (name, destination) -> {
          Channel channel = destination.open();
          channels.put(name, channel);
          if (channel instanceof OutputFile file && file.isRegular()) {
            files.put(name, file);
          }
        });
    if (resumed != null) {
      resumed
          .header
          .outputs()
          .forEach(
              (name, position) -> {
                if (position.equals(Position.GONE) || position.length() > 0) {
                  used.add(name);
                }
                OutputFile file = files.get(name);
                if (file != null) {
                  file.resume(position, resumed, warnings);
                }
              });
    }
  }

  void write(String name, String line) {
    used.add(name);
    Channel channel = channels.get(name);
    if (channel != null) {
      channel.write(line);
    }
  }

  void flush() {
    channels.values().forEach(Channel::flush);
  }

  /** How far each channel has got, all of which is on the disk when this returns. */
  Map<String, Position> positions() {
    Map<String, Position> positions = new HashMap<>();
    used.forEach(name -> positions.put(name, Position.GONE));
    files.forEach((name, file) -> positions.put(name, file.position()));
    return positions;
  }

  /** Those that can be read again, and so are part of a checkpoint. */
  Collection<OutputFile> files() {
    return files.values();
  }

  /**
   * Takes note of what an earlier run left for the checkpoint in a file that this one will write.
   */
  void supersede(Path checkpoint) {
    if (files.isEmpty() || !Files.isRegularFile(checkpoint)) {
      return;
    }
    try {
      for (Position position : new Resumption(checkpoint).header.outputs().values()) {
        files.values().forEach(file -> file.supersede(position));
      }
    } catch (BadInput noCheckpoint) {
      // Then it refers to no output.
    }
  }

  /** Flushes all before it commits any, so that a full disk replaces no file. */
  void commit() {
    flush();
    channels.values().forEach(Channel::commit);
  }

  /** Keeps the lines of a run that has failed, and says where, if there are any. */
  Optional<String> salvage() {
    List<String> places =
        channels.values().stream()
            .map(Channel::salvage)
            .filter(Objects::nonNull)
            .map(String::valueOf)
            .toList();
    return places.isEmpty()
        ? Optional.empty()
        : Optional.of("output so far is in " + String.join(" and ", places));
  }

  void close() {
    channels.values().forEach(Channel::close);
  }
}
