package io.gtw.loader.internal.model;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Gives each run static fields of its own, by loading the model's classes anew. The JIT must then
 * compile them anew too, so only classes whose static state could change are treated so. Those of
 * the calling program never are, since it may set or read their fields. Runs share one instance.
 */
public final class StaticIsolation {
  /** The JVM binds a native library to one class loader. */
  private static final Pattern NATIVE = Pattern.compile("java/lang/(System|Runtime)\\.load.*");

  private final ModelType type;
  private final ReachableClasses reach;
  private final boolean reloadsSource;
  private final boolean reloadsClassPath;
  private final StaticFieldMonitor monitor;

  /**
   * Analyses the model's code, none of which may have run yet. The jar of {@code runner} is part of
   * GTW, and is left out.
   */
  public StaticIsolation(ModelType type, Class<?> runner) {
    this.type = type;
    reach = new ReachableClasses(type, runner);
    List<ClassLoader> stateful =
        reach.changeable().stream().map(f -> f.getDeclaringClass().getClassLoader()).toList();
    List<ClassLoader> bound = reach.callers(NATIVE).stream().map(Class::getClassLoader).toList();
    boolean possible = ModelCodeSource.isReloadable(type.type());
    reloadsClassPath =
        possible
            && (reach.isPartial() || stateful.stream().anyMatch(ClassPathLoader.class::isInstance))
            && bound.stream().noneMatch(ClassPathLoader.class::isInstance);
    reloadsSource =
        possible
            && (reloadsClassPath
                || reach.isPartial()
                || stateful.stream().anyMatch(SourceClassLoader.class::isInstance))
            && bound.stream().noneMatch(SourceClassLoader.class::isInstance);
    monitor = new StaticFieldMonitor(reach, field -> !isReloaded(field));
  }

  /** The code that was analysed. */
  public ReachableClasses reach() {
    return reach;
  }

  /** After a run, warns of each static field that runs still share and that has changed. */
  public void checkSharedFields(boolean lastRun, Consumer<String> warnings) {
    monitor.check(lastRun, warnings);
  }

  private boolean isReloaded(Field field) {
    ClassLoader loader = field.getDeclaringClass().getClassLoader();
    return reloadsSource
        && (loader instanceof SourceClassLoader
            || (reloadsClassPath && loader instanceof ClassPathLoader));
  }

  /** Does a job with the model's classes, which serve for no longer than it lasts. */
  public <T> T apply(Function<ModelType, T> job) {
    return withClasses(own -> own.withContextLoader(() -> job.apply(own)));
  }

  private <T> T withClasses(Function<ModelType, T> job) {
    if (!reloadsSource) {
      return job.apply(type);
    }
    ModelCodeSource code = ModelCodeSource.of(type);
    ClassLoader loader = type.type().getClassLoader();
    ClassLoader below = loader instanceof SourceClassLoader ? loader.getParent() : loader;
    if (!(reloadsClassPath && below instanceof ClassPathLoader given)) {
      return job.apply(code.loadOver(below));
    }
    try (ClassPathLoader again = new ClassPathLoader(given.entries, given.getParent())) {
      return job.apply(code.loadOver(again));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
