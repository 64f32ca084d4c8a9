package io.gtw.spark;

import io.gtw.sweep.SweepException;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Files and directories in one zip. Spark would put single files side by side, where two of one
 * name clash; here each keeps its name, in a folder of its own.
 */
final class FileArchive {
  private FileArchive() {}

  /** Writes it, under a name that no other has, somewhere below a folder. */
  static Path of(List<Path> files, Path folder) {
    try {
      Path archive = Files.createTempDirectory(folder, "gtw").resolve(UUID.randomUUID() + ".zip");
      try (ZipOutputStream zip =
          new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(archive)))) {
        zip.setLevel(Deflater.BEST_SPEED);
        for (int i = 0; i < files.size(); i++) {
          add(files.get(i), entry(i, files.get(i)), zip);
        }
      }
      return archive;
    } catch (IOException | UncheckedIOException e) {
      throw new SweepException("the model's files could not be packed for Spark: " + e, e);
    }
  }

  /** Where the file with some index lies within it. */
  static String entry(int index, Path file) {
    String name = String.valueOf(file.getFileName());
    return index + "/" + (name.matches("\\.{0,2}") ? "directory" : name);
  }

  private static void add(Path root, String name, ZipOutputStream zip) throws IOException {
    try (Stream<Path> all = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        String below = root.relativize(file).toString().replace(File.separatorChar, '/');
        zip.putNextEntry(new ZipEntry(below.isEmpty() ? name : name + "/" + below));
        Files.copy(file, zip);
      }
    }
  }
}
