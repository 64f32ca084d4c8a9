package io.gtw.internal.codec;

import io.gtw.internal.reflect.ClassCache;

/** Tells which classes are {@link Ranked}. On JDK 17 an {@code instanceof} that fails is slower. */
public final class RankedClasses {
  private static final ClassValue<Boolean> IS_RANKED =
      new ClassCache<>(Ranked.class::isAssignableFrom);

  private RankedClasses() {}

  public static boolean contains(Class<?> type) {
    return IS_RANKED.get(type);
  }
}
