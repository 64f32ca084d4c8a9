package io.gtw.cli.internal.options;

import io.gtw.InputException;
import io.gtw.internal.platform.WholeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** The files that a command reads or writes, so that no option overwrites another's. */
public final class FilesInUse {
  private final Map<Path, String> roles;

  /** Starts with the inputs, each with words that follow "is also". */
  public FilesInUse(Map<Path, String> inputs) {
    roles = new LinkedHashMap<>(inputs);
  }

  /** Adds an input. */
  public void add(Path file, String role) {
    roles.putIfAbsent(file, role);
  }

  /** Takes a file for an option to write, or refuses it. */
  public Path claim(String option, Path file) throws IOException {
    for (Map.Entry<Path, String> taken : roles.entrySet()) {
      if (isSame(file, taken.getKey())) {
        throw new InputException(
            "%s: %s is also %s; choose another file".formatted(option, file, taken.getValue()));
      }
    }
    roles.put(file, "given as " + option);
    return file;
  }

  /** Also refuses a file that cannot be written, before a model is built, which may take long. */
  public Path claimWritable(String option, Path file) throws IOException {
    claim(option, file);
    // To open and close a pipe would tell its reader that all had been written.
    try {
      WholeFile.tryWriting(file);
    } catch (IOException e) {
      throw new InputException(
          "%s: cannot write %s: %s".formatted(option, file, WholeFile.reasonFor(e)), e);
    }
    return file;
  }

  private static boolean isSame(Path one, Path other) throws IOException {
    if (Files.exists(one) && Files.exists(other)) {
      return Files.isSameFile(one, other);
    }
    return WholeFile.placeOf(one).equals(WholeFile.placeOf(other));
  }
}
