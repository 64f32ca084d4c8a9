package io.gtw.internal.codec;

/** Tells which classes are {@link Ranked}. On JDK 17 an {@code instanceof} that fails is slower. */
public final class RankedClasses {
  private static final ClassValue<Boolean> IS_RANKED =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return Ranked.class.isAssignableFrom(type);
        }
      };

  private RankedClasses() {}

  public static boolean contains(Class<?> type) {
    return IS_RANKED.get(type);
  }
}
