package io.gtw.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gtw.InputException;
import io.gtw.internal.platform.WholeFile;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Where a sweep's CSV goes, checked before any run so that none is wasted. */
final class CsvFile {
  private final Path path;

  CsvFile(Path path, List<Path> inputs) {
    this.path = path;
    try {
      for (Path input : inputs) {
        if (Files.exists(path) && Files.isSameFile(path, input)) {
          throw new InputException(path + " is an input of the sweep; choose another for the CSV");
        }
      }
      if (!isStream()) {
        new WholeFile(path).close();
      }
    } catch (IOException e) {
      throw new InputException(cannotWrite(path, e), e);
    }
  }

  static String cannotWrite(Path file, IOException cause) {
    return file + " cannot be written: " + WholeFile.reasonFor(cause);
  }

  /** A pipe or a device, beside which no journal belongs. */
  boolean isStream() {
    return WholeFile.isStream(path);
  }

  Path journal() {
    return path.resolveSibling(path.getFileName() + ".journal");
  }

  /** Whether a file is the CSV, its journal or a draft of it. */
  boolean isOwn(Path file) {
    String name = path.toAbsolutePath().normalize().toString();
    return file.toAbsolutePath().normalize().toString().startsWith(name);
  }

  void write(Table table) {
    try (WholeFile file = new WholeFile(path)) {
      CsvRows.print(table, new OutputStreamWriter(file.stream(), UTF_8));
      file.commit();
    } catch (IOException e) {
      throw new SweepException(cannotWrite(path, e), e);
    } catch (UncheckedIOException e) {
      throw new SweepException(cannotWrite(path, Objects.requireNonNull(e.getCause())), e);
    }
  }
}
