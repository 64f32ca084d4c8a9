package io.gtw.sweep.internal.model;

import io.gtw.InputException;
import io.gtw.Model;
import io.gtw.sweep.internal.text.Names;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** Finds the model in one Java source file. */
public final class SourceModel {
  private static final String SUFFIX = ".java";

  private SourceModel() {}

  /** Whether a word of the command line names a source file. */
  public static boolean isSource(String word) {
    return word.toLowerCase(Locale.ROOT).endsWith(SUFFIX);
  }

  static ModelType load(
      Path file, List<Path> classPath, ClassLoader parent, Consumer<String> warnings) {
    String text = SourceText.read(file, warnings);
    // Without this module, the classes that compile would not even load.
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new InputException(
          "this Java runtime has no compiler for %s: set JAVA_HOME to a JDK, or give --classpath a"
                  .formatted(file)
              + " jar of the compiled model");
    }
    List<Class<?>> models =
        new CompiledClasses(Compilation.of(file, text, classPath), parent)
            .all().stream().filter(ModelType::isModel).toList();
    if (models.isEmpty()) {
      throw new InputException(
          file
              + " has no class that implements io.gtw.Model; add one whose build() returns the"
              + " Simulation");
    }
    String fileName = String.valueOf(file.getFileName());
    String stem = fileName.substring(0, fileName.length() - SUFFIX.length());
    for (Class<?> model : models) {
      if (models.size() == 1 || model.getSimpleName().equals(stem)) {
        return new ModelType(Names.hyphenated(stem), model.asSubclass(Model.class));
      }
    }
    throw new InputException(
        "%s has several models, %s; name the file after the one to run"
            .formatted(file, models.stream().map(Class::getSimpleName).toList()));
  }
}
