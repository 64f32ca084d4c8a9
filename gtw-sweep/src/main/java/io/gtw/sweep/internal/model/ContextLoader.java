package io.gtw.sweep.internal.model;

/**
 * Makes a model's class loader the context class loader, where {@link java.util.ServiceLoader} and
 * many libraries look. The workers of a run inherit it from the thread that makes them.
 */
public final class ContextLoader {
  /** Work that runs a model's code. */
  public interface Job<T, E extends Exception> {
    T get() throws E;
  }

  private ContextLoader() {}

  /** Does a job on this thread. A program that has loaded its model itself keeps its own choice. */
  public static <T, E extends Exception> T during(ModelType model, Job<T, E> job) throws E {
    if (!Origin.isReloadable(model.type())) {
      return job.get();
    }
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(model.type().getClassLoader());
    try {
      return job.get();
    } finally {
      thread.setContextClassLoader(before);
    }
  }
}
