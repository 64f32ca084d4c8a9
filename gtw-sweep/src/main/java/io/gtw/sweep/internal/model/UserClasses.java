package io.gtw.sweep.internal.model;

import io.gtw.InputException;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;

/** Loads classes from the jars and directories that a user gave. */
final class UserClasses extends URLClassLoader {
  private final List<Path> entries;

  UserClasses(List<Path> entries, ClassLoader parent) {
    super(entries.stream().map(UserClasses::url).toArray(URL[]::new), parent);
    this.entries = List.copyOf(entries);
  }

  List<Path> entries() {
    return entries;
  }

  /** A class loader passes over a missing or broken jar in silence, so each is opened here. */
  private static URL url(Path entry) {
    if (!Files.exists(entry)) {
      throw new InputException("--classpath: there is no file or directory " + entry);
    }
    try {
      if (!Files.isDirectory(entry)) {
        new JarFile(entry.toFile()).close();
      }
      return entry.toUri().toURL();
    } catch (IOException e) {
      throw new InputException(
          "--classpath: " + entry + " cannot be read as a jar: " + e.getMessage(), e);
    }
  }
}
