package io.gtw.sweep.internal.model;

import io.gtw.Model;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Gives each run static fields of its own, by loading the model's classes anew. The JIT must then
 * compile them anew too, so only classes whose static state could change are treated so. Those of
 * the calling program never are, since it may have set their fields or mean to read them.
 */
public final class Isolation {
  /** The JVM binds a native library to one class loader. */
  private static final Pattern NATIVE = Pattern.compile("java/lang/(System|Runtime)\\.load.*");

  private final ModelType type;
  private final Reach reach;
  private final boolean reloadsSource;
  private final boolean reloadsClassPath;

  /** Studies the model's code. */
  public Isolation(ModelType type) {
    this.type = type;
    reach = new Reach(type);
    List<ClassLoader> stateful =
        reach.changeable().stream().map(f -> f.getDeclaringClass().getClassLoader()).toList();
    List<ClassLoader> bound = reach.callers(NATIVE).stream().map(Class::getClassLoader).toList();
    boolean possible = Origin.isReloadable(type.type());
    reloadsClassPath =
        possible
            && (reach.isPartial() || stateful.stream().anyMatch(UserClasses.class::isInstance))
            && bound.stream().noneMatch(UserClasses.class::isInstance);
    reloadsSource =
        possible
            && (reloadsClassPath
                || reach.isPartial()
                || stateful.stream().anyMatch(CompiledClasses.class::isInstance))
            && bound.stream().noneMatch(CompiledClasses.class::isInstance);
  }

  /** The code that was studied. */
  public Reach reach() {
    return reach;
  }

  /** The static fields that could change, and that runs have in common all the same. */
  public List<Field> shared() {
    return reach.changeable().stream().filter(field -> !isReloaded(field)).toList();
  }

  private boolean isReloaded(Field field) {
    ClassLoader loader = field.getDeclaringClass().getClassLoader();
    return reloadsSource
        && (loader instanceof CompiledClasses
            || (reloadsClassPath && loader instanceof UserClasses));
  }

  /** Does a job with the model's classes, which serve for no longer than it lasts. */
  public <T> T apply(Function<ModelType, T> job) {
    return withClasses(own -> ContextLoader.during(own, () -> job.apply(own)));
  }

  private <T> T withClasses(Function<ModelType, T> job) {
    if (!reloadsSource) {
      return job.apply(type);
    }
    ClassLoader loader = type.type().getClassLoader();
    ClassLoader below = loader instanceof CompiledClasses ? loader.getParent() : loader;
    if (!(reloadsClassPath && below instanceof UserClasses given)) {
      return job.apply(loadedOver(below));
    }
    try (UserClasses again = new UserClasses(given.entries(), given.getParent())) {
      return job.apply(loadedOver(again));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private ModelType loadedOver(ClassLoader parent) {
    ClassLoader loader =
        type.type().getClassLoader() instanceof CompiledClasses source
            ? new CompiledClasses(source.bytes(), parent)
            : parent;
    try {
      Class<?> again = Class.forName(type.type().getName(), false, loader);
      return new ModelType(type.name(), again.asSubclass(Model.class));
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("the class " + type.type().getName() + " has gone", e);
    }
  }
}
