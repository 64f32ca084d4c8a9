package io.gtw.models.internal;

import io.gtw.Simulation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The oddities of one file, gathered into one warning that counts each kind and gives its rule. */
public final class Remarks {
  private final Path file;
  private final List<String> remarks = new ArrayList<>();

  /** Begins with none. */
  public Remarks(Path file) {
    this.file = file;
  }

  /** Adds, say, "2 links" and " of zero length" unless the count is 0. */
  public void add(long count, String noun, String rest) {
    if (count > 0) {
      remarks.add(TextFile.grouped(count) + " " + noun + (count == 1 ? "" : "s") + rest);
    }
  }

  /** Gives the warning, if there is anything to say. */
  public void warn(Simulation simulation) {
    if (!remarks.isEmpty()) {
      simulation.warn(file + " has " + String.join("; ", remarks));
    }
  }
}
