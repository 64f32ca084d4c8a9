package io.gtw.loader.internal.model;

import io.gtw.Model;
import java.io.Serializable;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Where a model's classes come from: enough to load it in another process that has GTW.
 *
 * @param compiled the classes of a source file by name, if it came from one
 * @param classPath the jars and directories that the user gave, or else the class's own
 */
public record ModelCodeSource(
    String className, Map<String, byte[]> compiled, List<String> classPath)
    implements Serializable {
  /** Asks the class loaders that {@link ModelFinder} made for the model, if any. */
  public static ModelCodeSource of(ModelType type) {
    ClassLoader loader = type.type().getClassLoader();
    Map<String, byte[]> compiled = Map.of();
    if (loader instanceof SourceClassLoader source) {
      compiled = source.classes;
      loader = source.getParent();
    }
    List<Path> entries =
        loader instanceof ClassPathLoader given
            ? given.entries
            : homeOf(type.type()).stream().toList();
    return new ModelCodeSource(
        type.type().getName(), compiled, entries.stream().map(Path::toString).toList());
  }

  /** Whether GTW loaded a class for the user, and so can load it again. */
  static boolean isReloadable(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader instanceof SourceClassLoader || loader instanceof ClassPathLoader;
  }

  /** The jar or directory that a class was loaded from, if it is a file. */
  public static Optional<Path> homeOf(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    URL place = source == null ? null : source.getLocation();
    try {
      return place != null && place.getProtocol().equals("file")
          ? Optional.of(Path.of(place.toURI()))
          : Optional.empty();
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }

  /** Loads the model from copies of the class path's entries. */
  public ModelType load(List<Path> copies) {
    return loadOver(new ClassPathLoader(copies, Thread.currentThread().getContextClassLoader()));
  }

  /** Loads a source file's classes anew, and any other class through {@code parent}. */
  ModelType loadOver(ClassLoader parent) {
    try {
      Class<?> type = Class.forName(className, false, new SourceClassLoader(compiled, parent));
      return ModelType.of(type.asSubclass(Model.class));
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("the model's class " + className + " is missing", e);
    }
  }
}
