package io.gtw.internal.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gtw.internal.base.Failure;
import io.gtw.internal.checkpoint.Checksums;
import io.gtw.internal.checkpoint.Header.Position;
import io.gtw.internal.platform.StalePartialFile;
import io.gtw.internal.platform.WholeFile;
import java.io.BufferedWriter;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;

/** Lines that go to a file, which is replaced whole or not at all. */
final class OutputFile implements Outputs.Channel {
  private final Path path;
  private final WholeFile file;
  private final CheckedOutputStream stream;
  private final Writer writer;

  /** What a broken run left behind, and whether this file is the one that it was to become. */
  private @Nullable StalePartialFile earlier;

  private boolean continuesEarlier;

  /** What another run left for the checkpoint that this run is to replace. */
  private @Nullable StalePartialFile superseded;

  private boolean broken;

  OutputFile(Path path) {
    this.path = path;
    try {
      file = new WholeFile(path);
    } catch (IOException e) {
      throw new BadInput(cannotWrite(e), e);
    }
    stream = new CheckedOutputStream(file.stream(), new CRC32C());
    writer = new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 16);
  }

  static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one.toAbsolutePath().normalize(), other.toAbsolutePath().normalize());
    } catch (IOException absent) {
      return false;
    }
  }

  /** Whether it is no device or pipe, so that it can be read again. */
  boolean isRegular() {
    return file.partial() != null;
  }

  /** Copies what had been written at a checkpoint, from wherever that is now. */
  void resume(Position position, Resumption checkpoint, Consumer<String> warnings) {
    if (position.equals(Position.GONE)) {
      warnings.accept(path + " will lack the lines from before the checkpoint: no file kept them");
      return;
    }
    Path whole = Path.of(position.file());
    Path partial = Path.of(position.partial());
    StalePartialFile left = leftoverAt(partial);
    Path moved = path.resolveSibling(partial.getFileName());
    for (Path source : List.of(partial, whole, moved, path, file.failed())) {
      if (!isSame(source, partial()) && copy(source, position, stream)) {
        earlier = source.equals(partial) ? left : null;
        continuesEarlier = isSame(whole, path);
        return;
      }
    }
    if (position.length() > 0) {
      throw checkpoint.refusal(
          "the %s bytes of output so far are in neither %s nor %s. Put them back, or send the rest"
                  .formatted(position.length(), whole, partial.getFileName())
              + " to a device such as /dev/null");
    }
  }

  /** Takes note of an output of the checkpoint that this run's first will replace. */
  void supersede(Position position) {
    if (position.length() > 0
        && WholeFile.placeOf(Path.of(position.file())).equals(WholeFile.placeOf(path))) {
      Path partial = Path.of(position.partial());
      StalePartialFile left = leftoverAt(partial);
      if (left != null && copy(partial, position, OutputStream.nullOutputStream())) {
        superseded = left;
      }
    }
  }

  /** To open and close this run's own file would drop its lock. */
  private @Nullable StalePartialFile leftoverAt(Path partial) {
    return isSame(partial, partial()) ? null : StalePartialFile.at(partial);
  }

  /** Copies nothing unless the source begins with the bytes that the position stands for. */
  private boolean copy(Path source, Position position, OutputStream sink) {
    if (!Files.isRegularFile(source) || !Files.isReadable(source)) {
      return false;
    }
    try (RandomAccessFile old = Checksums.open(source)) {
      if (old.length() < position.length()
          || Checksums.ofStart(old, position.length()) != position.checksum()) {
        return false;
      }
      Checksums.eachBlock(old, position.length(), sink::write);
      return true;
    } catch (FileNotFoundException renamedByItsRun) {
      return false;
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void write(String line) {
    try {
      writer.write(line);
      writer.write('\n');
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void flush() {
    try {
      writer.flush();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  Position position() {
    try {
      writer.flush();
      file.sync();
      return new Position(
          path.toAbsolutePath().toString(),
          partial().toAbsolutePath().toString(),
          Files.size(partial()),
          (int) stream.getChecksum().getValue());
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** A checkpoint has been written, which needs the lines so far, if there are any. */
  void keep() {
    if (!isEmpty()) {
      file.keep();
    }
  }

  /** A checkpoint is in place, so the one that had its name needs no output any more. */
  void retireSuperseded() {
    if (superseded != null) {
      superseded.moveTo(file.failed());
    }
    superseded = null;
  }

  void dropEarlier() {
    if (earlier != null) {
      earlier.delete();
    }
    earlier = null;
  }

  @Override
  public @Nullable Path salvage() {
    try {
      // A write that failed may have gone part of the way, and must not be repeated.
      if (!broken) {
        writer.flush();
      }
    } catch (IOException e) {
      // What has reached the file is worth keeping, and the run's own failure says more.
    }
    return isRegular() && !isEmpty() ? file.setAside() : null;
  }

  @Override
  public void commit() {
    try {
      file.commit();
    } catch (IOException e) {
      throw failure(e);
    }
    if (continuesEarlier) {
      dropEarlier();
    }
  }

  @Override
  public void close() {
    file.close();
  }

  private Path partial() {
    return Objects.requireNonNull(file.partial());
  }

  private boolean isEmpty() {
    return partial().toFile().length() == 0;
  }

  private Failure failure(IOException cause) {
    broken = true;
    return new Failure(cannotWrite(cause));
  }

  private String cannotWrite(IOException cause) {
    return "cannot write " + path + ": " + WholeFile.reasonFor(cause);
  }
}
