package io.gtw.loader.internal.model;

import io.gtw.InputException;
import io.gtw.Loops;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.util.List;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;

/** Loads classes from the jars and directories that a user gave. */
final class ClassPathLoader extends URLClassLoader {
  final List<Path> entries;

  ClassPathLoader(List<Path> entries, ClassLoader parent) {
    super(entries.stream().map(ClassPathLoader::url).toArray(URL[]::new), parent);
    this.entries = List.copyOf(entries);
  }

  /** As its superclass does, but with a check in each loop. */
  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    String path = name.replace('.', '/') + ".class";
    URL file = findResource(path);
    if (file == null) {
      throw new ClassNotFoundException(name);
    }
    try {
      URLConnection source = connect(file);
      try (InputStream stream = source.getInputStream()) {
        byte[] checked = Loops.withChecks(stream.readAllBytes());
        URL home;
        if (source instanceof JarURLConnection jar) {
          home = jar.getJarFileURL();
          definePackageOf(name, jar);
        } else {
          int depth = (int) path.chars().filter(letter -> letter == '/').count();
          home = file.toURI().resolve("./" + "../".repeat(depth)).toURL();
        }
        CodeSource origin = new CodeSource(home, (CodeSigner[]) null);
        return defineClass(name, checked, 0, checked.length, origin);
      }
    } catch (IOException | URISyntaxException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  @Override
  public @Nullable InputStream getResourceAsStream(String name) {
    URL file = getResource(name);
    try {
      return file == null ? null : connect(file).getInputStream();
    } catch (IOException e) {
      return null;
    }
  }

  /** All loaders would share a cached jar, and the first run to end would close it for the rest. */
  private static URLConnection connect(URL file) throws IOException {
    URLConnection connection = file.openConnection();
    connection.setUseCaches(false);
    return connection;
  }

  /** A library may ask its package for the version in its jar's manifest. */
  private void definePackageOf(String type, JarURLConnection jar) throws IOException {
    String name = type.substring(0, Math.max(0, type.lastIndexOf('.')));
    if (!name.isEmpty() && getDefinedPackage(name) == null && jar.getManifest() != null) {
      definePackage(name, jar.getManifest(), jar.getJarFileURL());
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
