package io.gtw.loader.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gtw.InputException;
import io.gtw.Model;
import io.gtw.Parameter;
import io.gtw.Simulation;
import io.gtw.loader.internal.text.KebabCase;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.lang.reflect.UndeclaredThrowableException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A model's class under the name that the command line knows it by. */
public record ModelType(String name, Class<? extends Model> type) {
  /** The package that holds those of the built-in models. */
  public static final String BUILT_IN = "io.gtw.models";

  /** Work that runs a model's code. */
  public interface Job<T, E extends Exception> {
    T get() throws E;
  }

  /** A class under its own name. */
  public static ModelType of(Class<? extends Model> type) {
    return new ModelType(KebabCase.hyphenated(type.getSimpleName()), type);
  }

  /** Whether a class is a model that can have instances. */
  static boolean isModel(Class<?> type) {
    return Model.class.isAssignableFrom(type)
        && !Modifier.isAbstract(type.getModifiers())
        && !type.isAnonymousClass();
  }

  /** Its parameters, the inherited ones first. */
  public List<ModelParameter> parameters() {
    List<ModelParameter> parameters = new ArrayList<>();
    for (Class<?> level = type; level != null; level = level.getSuperclass()) {
      int at = 0;
      for (Field field : level.getDeclaredFields()) {
        if (field.isAnnotationPresent(Parameter.class)) {
          // A parameter of an enum type initialises it.
          parameters.add(at++, withContextLoader(() -> new ModelParameter(field)));
        }
      }
    }
    return parameters;
  }

  /** The parameter that is spelled so as a field, or as an option with or without its dashes. */
  public ModelParameter parameter(String spelling) {
    String wanted = KebabCase.hyphenated(spelling.strip().replaceFirst("^--", ""));
    List<ModelParameter> all = parameters();
    for (ModelParameter parameter : all) {
      if (parameter.name().equals(wanted)) {
        return parameter;
      }
    }
    String names = String.join(", ", all.stream().map(ModelParameter::name).toList());
    throw new InputException(
        "%s has no parameter '%s'; it has %s"
            .formatted(name, spelling, all.isEmpty() ? "none" : names));
  }

  /**
   * Turns {@code assert} on for those of the model's classes that are not yet initialised: all that
   * the user gave, or else those of its package.
   */
  public void enableAssertions() {
    ClassLoader loader = type.getClassLoader();
    if (!ModelCodeSource.isReloadable(type)) {
      String name = type.getPackageName();
      String scope = name.startsWith(BUILT_IN + ".") ? BUILT_IN : name;
      loader.setPackageAssertionStatus(scope.isEmpty() ? null : scope, true);
    }
    while (loader instanceof SourceClassLoader || loader instanceof ClassPathLoader) {
      loader.setDefaultAssertionStatus(true);
      loader = loader.getParent();
    }
  }

  /** A new model that holds its defaults. */
  public Model withDefaults() {
    try {
      Constructor<? extends Model> constructor = type.getDeclaredConstructor();
      constructor.setAccessible(true);
      return this.<Model, ReflectiveOperationException>withContextLoader(constructor::newInstance);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof RuntimeException thrown) {
        throw thrown;
      }
      throw new UndeclaredThrowableException(e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new InputException(
          "the model %s needs a constructor without arguments and, if nested, must be static"
              .formatted(type.getName()),
          e);
    }
  }

  /** A new model that holds the user's values, given as the words of each option. */
  public Model with(Map<String, List<String>> words) {
    Model model = withDefaults();
    for (ModelParameter parameter : parameters()) {
      parameter.assign(model, words.getOrDefault(parameter.option(), List.of()));
    }
    return model;
  }

  /** The same, with each file that a parameter names replaced by where it now is. */
  public Model with(Map<String, List<String>> words, UnaryOperator<Path> relocate) {
    Model model = with(words);
    parameters().forEach(parameter -> parameter.moveFiles(model, relocate));
    return model;
  }

  /** The simulation that a model of this type builds. */
  public Simulation build(Model model) {
    Simulation simulation = model.build();
    if (simulation == null) {
      throw new InputException(type.getName() + ".build() returned null, not a Simulation");
    }
    addWarmUpNotice(simulation);
    return simulation;
  }

  /**
   * A built-in model may say which of its results ignore a warm-up. The text lies in META-INF since
   * nothing else of a jar can change and leave the model's checkpoints and sweep journals valid.
   */
  private void addWarmUpNotice(Simulation simulation) {
    try (InputStream text = type.getResourceAsStream("/META-INF/gtw/warm-up/" + type.getName())) {
      if (text != null) {
        simulation.warnIfWarmedUp(new String(text.readAllBytes(), UTF_8).strip());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Does a job with the model's class loader as this thread's context class loader, where {@link
   * java.util.ServiceLoader} and many libraries look. The workers of a run inherit it. A program
   * that has loaded its model itself keeps its own choice.
   */
  public <T, E extends Exception> T withContextLoader(Job<T, E> job) throws E {
    if (!ModelCodeSource.isReloadable(type)) {
      return job.get();
    }
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(type.getClassLoader());
    try {
      return job.get();
    } finally {
      thread.setContextClassLoader(before);
    }
  }
}
