package io.gtw.internal.checkpoint;

import io.gtw.internal.checkpoint.form.Unreadable;
import io.gtw.internal.checkpoint.form.Unsavable;
import io.gtw.internal.jdk.UnsupportedJdk;
import io.gtw.internal.platform.WholeFile;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * The frame of a checkpoint.
 *
 * <pre>
 * | mark, 8 bytes | format, 8 | header | saved state | length of all that, 8 | its CRC-32C, 4 |
 * </pre>
 */
public final class CheckpointFile {
  /** 0x89, "GTW", CR, LF, Ctrl-Z, LF: a transfer as text spoils it. */
  private static final long MARK = 0x894754570d0a1a0aL;

  private static final long FORMAT = 1;
  private static final int LEAD_BYTES = 16;
  private static final int SEAL_BYTES = 12;

  private CheckpointFile() {}

  /**
   * Writes a whole checkpoint.
   *
   * @throws Unsavable if the state holds what has no form
   */
  public static void write(OutputStream stream, Header header, SavedState saved, Origins origins)
      throws IOException {
    try {
      Sink sink = new Sink(stream);
      sink.word(MARK);
      sink.word(FORMAT);
      header.write(sink);
      saved.write(sink, origins);
      sink.seal();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Verifies the whole file, and reads its header. */
  public static Header header(Path path) {
    return read(path, Header::read);
  }

  /** Reads the state into a run's fresh objects, from a file that must still have this header. */
  public static SavedState load(Path path, Header header, Origins origins) {
    return read(
        path,
        source -> {
          if (!Header.read(source).equals(header)) {
            throw new Unreadable("it has been replaced since it was read");
          }
          return SavedState.read(source, origins);
        });
  }

  /** The warnings that were given when a state that has just been loaded was written. */
  public static List<String> warningsAbout(SavedState saved, Origins origins) {
    try {
      if (origins.classes.anyMatch(CachedHashes::isPossibleIn)) {
        saved.write(new Sink(OutputStream.nullOutputStream()), origins);
      }
    } catch (Unsavable e) {
      // That is for the next checkpoint to say, if there is to be one.
    }
    return origins.warnings();
  }

  private static <T> T read(Path path, Function<Source, T> reader) {
    try (RandomAccessFile file = Checksums.open(path)) {
      long length = verify(file);
      file.seek(LEAD_BYTES);
      return reader.apply(new Source(file, length - LEAD_BYTES));
    } catch (IOException e) {
      throw new Unreadable(WholeFile.reasonFor(e));
    } catch (UncheckedIOException e) {
      throw new Unreadable(WholeFile.reasonFor(Objects.requireNonNull(e.getCause())));
    } catch (Unreadable e) {
      throw e;
    } catch (Unsavable e) {
      throw new Unreadable("part of it " + e.getMessage());
    } catch (UnsupportedJdk e) {
      throw new Unreadable("part of it " + Unsavable.lacking(e).getMessage());
    } catch (RuntimeException e) {
      // A part is of the wrong type, or missing, or an index is out of range.
      throw Unreadable.malformed(Objects.requireNonNullElse(e.getMessage(), "a part is missing"));
    }
  }

  /** Gives the length of all but the seal. */
  private static long verify(RandomAccessFile file) throws IOException {
    long length = file.length() - SEAL_BYTES;
    if (file.length() == 0) {
      throw new Unreadable("it is empty");
    }
    if (file.length() < Long.BYTES || file.readLong() != MARK) {
      throw new Unreadable("it is not a checkpoint of GTW");
    }
    long format = length < LEAD_BYTES ? FORMAT : file.readLong();
    if (format != FORMAT) {
      throw new Unreadable(
          "it has format %s, and this GTW reads only format %s".formatted(format, FORMAT));
    }
    file.seek(Math.max(0, length));
    if (length < LEAD_BYTES || file.readLong() != length) {
      throw new Unreadable("it has been cut short, or added to");
    }
    if (file.readInt() != Checksums.ofStart(file, length)) {
      throw new Unreadable("it is corrupt: its checksum is wrong");
    }
    return length;
  }
}
