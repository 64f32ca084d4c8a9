package io.gtw.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.gtw.InputException;
import io.gtw.internal.platform.WholeFile;
import io.gtw.loader.internal.text.Format;
import io.gtw.sweep.internal.CsvPrinter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A sweep's CSV file. Its path is checked before any run, so that none is wasted. */
final class CsvFile {
  private static final List<String> OWN_COLUMNS = List.of("replication", "seed", "digest");
  private static final String FAILURE = "failure";

  private final Path path;

  CsvFile(Path path, List<Path> inputs) {
    this.path = path;
    try {
      for (Path input : inputs) {
        if (Files.exists(path) && Files.isSameFile(path, input)) {
          throw new InputException(path + " is an input of the sweep; choose another for the CSV");
        }
      }
      WholeFile.tryWriting(path);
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
      print(table, new OutputStreamWriter(file.stream(), UTF_8));
      file.commit();
    } catch (IOException e) {
      throw new SweepException(cannotWrite(path, e), e);
    } catch (UncheckedIOException e) {
      throw new SweepException(cannotWrite(path, Objects.requireNonNull(e.getCause())), e);
    }
  }

  /** One row a run. The bytes are the same on every JDK and in every locale. */
  static void print(Table table, Writer out) throws IOException {
    List<String> results = table.results().map(Map.Entry::getKey).distinct().toList();
    boolean anyFailed = table.failures() > 0;
    CsvPrinter rows = new CsvPrinter(out);
    rows.row(header(table.parameters(), results, anyFailed));
    for (Point point : table.points()) {
      for (Replication run : point.replications()) {
        List<String> row = new ArrayList<>(point.values().values());
        row.addAll(List.of(text(run.number()), text(run.seed()), run.digest()));
        results.forEach(name -> row.add(text(run.results().get(name))));
        if (anyFailed) {
          row.add(text(run.failure()));
        }
        rows.row(row);
      }
    }
    rows.flush();
  }

  private static List<String> header(List<String> varied, List<String> results, boolean anyFailed) {
    Set<String> taken = new LinkedHashSet<>(OWN_COLUMNS);
    taken.add(FAILURE);
    List<String> header = new ArrayList<>();
    varied.forEach(name -> header.add(claim(name, "parameter.", taken)));
    header.addAll(OWN_COLUMNS);
    results.forEach(name -> header.add(claim(name, "result.", taken)));
    if (anyFailed) {
      header.add(FAILURE);
    }
    return header;
  }

  private static String claim(String name, String prefix, Set<String> taken) {
    return taken.add(name) ? name : claim(prefix + name, prefix, taken);
  }

  private static String text(@Nullable Object value) {
    if (value instanceof List<?> series) {
      return series.stream().map(CsvFile::text).collect(joining(",", "[", "]"));
    }
    return value instanceof Double number && !number.isNaN()
        ? Format.exact(number)
        : Objects.toString(value, "");
  }
}
