package io.gtw.sweep.internal.model;

import io.gtw.InputException;
import io.gtw.Model;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The models within reach: registered services, classes, and source files. */
public final class Catalogue {
  private final List<Path> classPath;
  private final ClassLoader loader;

  /** Looks in the program's own class path, and then in these jars and directories. */
  public Catalogue(List<Path> classPath) {
    ClassLoader own = Catalogue.class.getClassLoader();
    this.classPath = List.copyOf(classPath);
    this.loader = classPath.isEmpty() ? own : new UserClasses(classPath, own);
  }

  /** The models that are registered as services, by name. */
  public List<ModelType> registered() {
    try {
      return ServiceLoader.load(Model.class, loader).stream()
          .map(provider -> ModelType.of(provider.type()))
          .sorted(Comparator.comparing(ModelType::name))
          .toList();
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new InputException("a model on --classpath cannot be loaded: " + e.getMessage(), e);
    }
  }

  /** The model that a word names: a source file, a registered name, or a class. */
  public ModelType find(String word, Consumer<String> warnings) {
    if (SourceModel.isSource(word)) {
      return SourceModel.load(Path.of(word), classPath, loader, warnings);
    }
    List<ModelType> matches = registered().stream().filter(m -> m.name().equals(word)).toList();
    if (matches.size() > 1) {
      throw new InputException(
          "several models are called '%s'; give the class name of one: %s"
              .formatted(word, matches.stream().map(m -> m.type().getName()).toList()));
    }
    return matches.isEmpty() ? ofClass(word) : matches.get(0);
  }

  /** Tells the user what may stand as a model. */
  public String offer() {
    return "Name one of "
        + registered().stream().map(ModelType::name).collect(Collectors.joining(", "))
        + "; a source file such as Airport.java; or a class on --classpath.";
  }

  private ModelType ofClass(String name) {
    Class<?> type;
    try {
      type = Class.forName(name, false, loader);
    } catch (ClassNotFoundException e) {
      throw new InputException("there is no model '" + name + "'. " + offer(), e);
    } catch (LinkageError e) {
      throw new InputException("the class " + name + " cannot be loaded: " + e.getMessage(), e);
    }
    if (!ModelType.isModel(type)) {
      throw new InputException(name + " is not a concrete class that implements io.gtw.Model");
    }
    return ModelType.of(type.asSubclass(Model.class));
  }
}
