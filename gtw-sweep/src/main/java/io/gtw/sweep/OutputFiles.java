package io.gtw.sweep;

import io.gtw.InputException;
import io.gtw.internal.platform.WholeFile;
import io.gtw.loader.internal.model.ReachableClasses;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The files that a sweep's runs will write. No two runs may write the same one. */
final class OutputFiles {
  private static final Pattern THROUGH_GTW =
      Pattern.compile("io/gtw/(Simulation\\.output|Checkpointing\\.to)\\(.*Path;\\).*");
  private static final Pattern BY_ITSELF =
      Pattern.compile(
          "java/nio/file/Files\\.(write|writeString|newBufferedWriter|newOutputStream)\\(.*"
              + "|java/io/(FileWriter|FileOutputStream|PrintWriter|PrintStream)"
              + "\\.<init>\\(Ljava/(lang/String|io/File);.*");
  private static final Pattern UNFINISHED = Pattern.compile("((\\.\\d+)?\\.partial|\\.failed)$");

  private final Design design;
  private final ReachableClasses reach;

  /** The run that writes at each place. */
  private final Map<Path, Integer> writers = new HashMap<>();

  OutputFiles(Design design, ReachableClasses reach) {
    this.design = design;
    this.reach = reach;
  }

  /** Whether the model's code names a file to write, which it may do at any point. */
  boolean mayBeAny() {
    return !reach.callers(THROUGH_GTW).isEmpty();
  }

  /** Takes files for a run, and says whether it took any. A device or a pipe is open to all. */
  boolean claim(int run, List<Path> files) {
    List<Path> regular = files.stream().filter(file -> !WholeFile.isStream(file)).toList();
    for (Path file : regular) {
      Integer other = writers.putIfAbsent(WholeFile.placeOf(file), run);
      if (other != null && other != run) {
        throw new InputException(
            ("%s and %s would both write %s, and one would replace the other. Sweep without that"
                    + " file, and have 'gtw run' write it with a row's seed; or give each run a"
                    + " file of its own")
                .formatted(design.nameOf(other), design.nameOf(run), file));
      }
    }
    return !regular.isEmpty();
  }

  boolean has(Path file) {
    return !writers.isEmpty() && writers.containsKey(WholeFile.placeOf(file));
  }

  /** Whether a file is what a run that failed, or was killed, has left of its output. */
  boolean hasLeft(Path file) {
    return has(Path.of(UNFINISHED.matcher(file.toString()).replaceFirst("")));
  }

  /** A file that the model opens by itself cannot be checked, so its class gets a warning. */
  void warnOfOthers(Consumer<String> warnings) {
    for (Class<?> type : reach.callers(BY_ITSELF)) {
      if (design.runs() > 1 && reach.isBesideModel(type)) {
        warnings.accept(
            ("%s has code that writes a file by itself, where a sweep cannot keep one run from"
                    + " replacing what another wrote")
                .formatted(type.getName()));
      }
    }
  }
}
