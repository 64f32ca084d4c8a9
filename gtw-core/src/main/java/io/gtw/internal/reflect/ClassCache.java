package io.gtw.internal.reflect;

import java.util.function.Function;

/** Works a value out once for each class, and keeps it for as long as the class is loaded. */
public final class ClassCache<T> extends ClassValue<T> {
  private final Function<Class<?>, T> compute;

  public ClassCache(Function<Class<?>, T> compute) {
    this.compute = compute;
  }

  @Override
  protected T computeValue(Class<?> type) {
    return compute.apply(type);
  }
}
