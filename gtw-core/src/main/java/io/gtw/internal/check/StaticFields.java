package io.gtw.internal.check;

import io.gtw.internal.state.DataFields;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import org.jspecify.annotations.Nullable;

/** Reads static fields. That initialises their class, which must then have no effect outside. */
final class StaticFields {
  private static final String QUIET =
      "java/util/(concurrent/(atomic/)?)?\\w+|java/lang/\\w+|io/gtw/\\w+";

  private StaticFields() {}

  static boolean canRead(Field field, LpSample sample) {
    Class<?> owner = field.getDeclaringClass();
    try {
      if (hasObjects(owner, sample) || DataFields.isSurelyInitialised(owner) || isQuiet(owner)) {
        field.setAccessible(true);
        read(field, null);
        return true;
      }
    } catch (InaccessibleObjectException | LinkageError e) {
      // The class is closed to us, or cannot be initialised and so cannot be written either.
    }
    return false;
  }

  static @Nullable Object read(Field field, @Nullable Object enumConstant) {
    try {
      return field.get(enumConstant);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private static boolean hasObjects(Class<?> owner, LpSample sample) {
    return sample.lps.contains(owner) || sample.objects.contains(owner);
  }

  /** Whether its initialiser only makes containers, numbers and statistics. */
  private static boolean isQuiet(Class<?> type) {
    Routine initialiser = ParsedClass.of(type).routine("<clinit>", "()V");
    if (initialiser != null) {
      for (Call call : initialiser.calls()) {
        Class<?> owner = call.ownerClass();
        if (owner == null || !OwnCode.isPlatform(owner) || !call.owner().matches(QUIET)) {
          return false;
        }
      }
    }
    return type.getSuperclass() == null || OwnCode.isPlatform(type.getSuperclass());
  }
}
