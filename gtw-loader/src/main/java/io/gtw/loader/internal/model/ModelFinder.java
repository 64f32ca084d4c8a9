package io.gtw.loader.internal.model;

import io.gtw.InputException;
import io.gtw.Model;
import io.gtw.loader.internal.text.KebabCase;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Finds a model by its registered name, its class name, or its source file. */
public final class ModelFinder {
  private static final String SOURCE_SUFFIX = ".java";

  private final List<Path> classPath;
  private final ClassLoader loader;

  /** Looks in the program's own class path, and then in these jars and directories. */
  public ModelFinder(List<Path> classPath) {
    ClassLoader own = ModelFinder.class.getClassLoader();
    this.classPath = List.copyOf(classPath);
    this.loader = classPath.isEmpty() ? own : new ClassPathLoader(classPath, own);
  }

  /** Whether a word of the command line names a source file. */
  public static boolean isSource(String word) {
    return word.toLowerCase(Locale.ROOT).endsWith(SOURCE_SUFFIX);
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
    if (isSource(word)) {
      return ofSource(Path.of(word), warnings);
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

  private ModelType ofSource(Path file, Consumer<String> warnings) {
    String text = SourceReader.read(file, warnings);
    // Without this module, the classes that compile would not even load.
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new InputException(
          "this Java runtime has no compiler for %s: set JAVA_HOME to a JDK, or give --classpath a"
                  .formatted(file)
              + " jar of the compiled model");
    }
    List<Class<?>> models =
        new SourceClassLoader(SourceCompiler.compile(file, text, classPath), loader)
            .all().stream().filter(ModelType::isModel).toList();
    if (models.isEmpty()) {
      throw new InputException(
          file
              + " has no class that implements io.gtw.Model; add one whose build() returns the"
              + " Simulation");
    }
    String fileName = String.valueOf(file.getFileName());
    String stem = fileName.substring(0, fileName.length() - SOURCE_SUFFIX.length());
    for (Class<?> model : models) {
      if (models.size() == 1 || model.getSimpleName().equals(stem)) {
        return new ModelType(KebabCase.hyphenated(stem), model.asSubclass(Model.class));
      }
    }
    throw new InputException(
        "%s has several models, %s; name the file after the one to run"
            .formatted(file, models.stream().map(Class::getSimpleName).toList()));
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
