package io.gtw.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gtw.InputException;
import io.gtw.loader.internal.text.Format;
import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The runs of a sweep that have succeeded, a {@link JournalLine} each, below a line that says which
 * sweep it is. A line is one write, so a kill can at most tear the last. It does its reading and
 * writing without a channel, which an interrupt would close.
 */
final class Journal implements AutoCloseable {
  private final Path path;
  private final RandomAccessFile file;
  private final Design design;
  private final Map<String, String> identity;

  /** Whether the file may hold results, which must be assumed until it has been read. */
  private boolean keep = true;

  /** Opens or creates the file. */
  Journal(Path path, Design design, Map<String, String> identity) {
    this.path = path;
    this.design = design;
    this.identity = identity;
    try {
      file = new RandomAccessFile(path.toFile(), "rw");
    } catch (IOException e) {
      throw new InputException(CsvFile.cannotWrite(path, e), e);
    }
  }

  /** Takes the journal for this sweep alone, gives its runs, and makes it ready for more. */
  Map<Integer, Replication> read(Consumer<String> warnings) {
    // A sweep that ended between the opening and the lock has deleted the file.
    if (!lock() || !Files.exists(path)) {
      throw new InputException("another sweep is writing " + path + " now");
    }
    try {
      refuseForeignFile();
      Map<Integer, Replication> runs = rows(warnings);
      keep = !runs.isEmpty();
      if (keep) {
        mendLastLine();
      } else {
        file.setLength(0);
        append(JournalLine.heading(identity));
      }
      return runs;
    } catch (IOException e) {
      throw new InputException(CsvFile.cannotWrite(path, e), e);
    }
  }

  void add(Replication replication, int run) {
    try {
      append(JournalLine.row(run, design.grid().values(design.pointOf(run)), replication));
      keep = true;
    } catch (IOException e) {
      throw new SweepException(CsvFile.cannotWrite(path, e), e);
    }
  }

  /** Has it deleted when it closes. */
  void discard() {
    keep = false;
  }

  @Override
  public void close() {
    try {
      // Once the lock is gone, the name may be another sweep's. Windows deletes no open file.
      boolean settled = keep || path.toFile().delete();
      file.close();
      if (!settled) {
        Files.deleteIfExists(path);
      }
    } catch (IOException e) {
      throw new SweepException(CsvFile.cannotWrite(path, e), e);
    }
  }

  private boolean lock() {
    try {
      return file.getChannel().tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    } catch (IOException e) {
      // Some network file systems have no locks, which is no reason not to run.
      return true;
    }
  }

  private void refuseForeignFile() throws IOException {
    byte[] start = new byte[(int) Math.min(file.length(), JournalLine.OPENING.length())];
    file.readFully(start);
    if (!JournalLine.OPENING.startsWith(new String(start, UTF_8))) {
      throw refusal("is not a sweep's journal in this version's format");
    }
  }

  /** A journal that has no row yet is free for any sweep. */
  private Map<Integer, Replication> rows(Consumer<String> warnings) throws IOException {
    file.seek(0);
    // Closing this reader would close the file, and closing a second handle would drop its lock.
    BufferedReader lines =
        new BufferedReader(new InputStreamReader(new FileInputStream(file.getFD()), UTF_8));
    String heading = lines.readLine();
    String line = lines.readLine();
    Map<Integer, Replication> runs = new HashMap<>();
    if (heading == null || line == null) {
      return runs;
    }
    refuseAnotherSweep(heading);
    int damaged = 0;
    for (; line != null; line = lines.readLine()) {
      damaged += line.isBlank() || JournalLine.readRow(line, design, runs) ? 0 : 1;
    }
    if (damaged > 0) {
      warnings.accept(
          "%s has %s; no result is taken from there"
              .formatted(path, Format.count(damaged, "cut or damaged row")));
    }
    return runs;
  }

  private void refuseAnotherSweep(String heading) {
    Map<String, String> theirs =
        JournalLine.readHeading(heading).orElseThrow(() -> refusal("has a damaged first line"));
    List<String> differing =
        identity.keySet().stream()
            .filter(aspect -> !String.valueOf(theirs.get(aspect)).equals(identity.get(aspect)))
            .filter(aspect -> !LegacyJournal.explains(aspect, theirs))
            .toList();
    if (!differing.isEmpty()) {
      throw refusal(
          "is the journal of another sweep, which differs in its " + String.join(", ", differing));
    }
  }

  private InputException refusal(String fact) {
    return new InputException(
        path + " " + fact + ". Delete it to start afresh, or give the CSV another name");
  }

  /**
   * A torn line stays, on a line of its own, and fails its checksum unless only its end is lost.
   */
  private void mendLastLine() throws IOException {
    file.seek(file.length() - 1);
    if (file.read() != '\n') {
      append("");
    }
  }

  private void append(String line) throws IOException {
    file.write((line + "\n").getBytes(UTF_8));
  }
}
