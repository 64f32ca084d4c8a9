package io.gtw.sweep.internal.model;

import io.gtw.InputException;
import io.gtw.Loops;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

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

  /** As its superclass does, but with a check in each loop. */
  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    String path = name.replace('.', '/') + ".class";
    URL file = findResource(path);
    if (file == null) {
      throw new ClassNotFoundException(name);
    }
    try (InputStream stream = Objects.requireNonNull(getResourceAsStream(path))) {
      byte[] checked = Loops.withChecks(stream.readAllBytes());
      URL home = homeOf(file, path);
      definePackageOf(name, home);
      return defineClass(
          name, checked, 0, checked.length, new CodeSource(home, (CodeSigner[]) null));
    } catch (IOException | URISyntaxException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private static URL homeOf(URL file, String path) throws IOException, URISyntaxException {
    if (file.openConnection() instanceof JarURLConnection jar) {
      return jar.getJarFileURL();
    }
    int depth = (int) path.chars().filter(letter -> letter == '/').count();
    return file.toURI().resolve("./" + "../".repeat(depth)).toURL();
  }

  /** A library may ask its package for the version in its jar's manifest. */
  private void definePackageOf(String type, URL home) throws IOException, URISyntaxException {
    String name = type.substring(0, Math.max(0, type.lastIndexOf('.')));
    if (!name.isEmpty() && getDefinedPackage(name) == null && !home.getPath().endsWith("/")) {
      try (JarFile jar = new JarFile(Path.of(home.toURI()).toFile())) {
        Manifest manifest = jar.getManifest();
        if (manifest != null) {
          definePackage(name, manifest, home);
        }
      }
    }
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
