package io.gtw.loader.internal.model;

import io.gtw.InputException;
import io.gtw.Loops;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Loads classes from memory. They come before those of the parent, so that a stale or built-in
 * class of the same name never runs in place of the source that the user has just edited. Their
 * loops get checks, but as resources they stay as they were compiled.
 */
final class SourceClassLoader extends ClassLoader {
  final Map<String, byte[]> classes;

  SourceClassLoader(Map<String, byte[]> classes, ClassLoader parent) {
    super(parent);
    this.classes = classes;
  }

  List<Class<?>> all() {
    List<Class<?>> all = new ArrayList<>();
    for (String name : classes.keySet()) {
      try {
        all.add(loadClass(name));
      } catch (ClassNotFoundException | LinkageError | SecurityException e) {
        throw new InputException("the class " + name + " cannot be loaded: " + e.getMessage(), e);
      }
    }
    return all;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    byte[] bytes = classes.get(name);
    if (bytes == null) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      byte[] checked = Loops.withChecks(bytes);
      return defineClass(name, checked, 0, checked.length);
    }
  }

  @Override
  public @Nullable InputStream getResourceAsStream(String name) {
    byte[] bytes = classes.get(name.replaceFirst("\\.class$", "").replace('/', '.'));
    return bytes == null ? super.getResourceAsStream(name) : new ByteArrayInputStream(bytes);
  }
}
