package io.gtw.internal.state;

import io.gtw.internal.jdk.RawMemory;
import io.gtw.internal.reflect.ClassCache;
import io.gtw.internal.reflect.Classes;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The fields that hold an object's data, for those who watch it and must not call its methods. */
public final class DataFields {
  /** Elsewhere in the JDK, what changes in an object is a cache or a lock. */
  private static final Set<String> DATA_PACKAGES =
      Set.of(
          "java.lang",
          "java.nio",
          "java.util",
          "java.util.concurrent",
          "java.util.concurrent.atomic",
          "java.util.function",
          "jdk.random",
          "jdk.internal.random");

  /** The JDK fills these in when an object is merely read. */
  private static final Set<String> CACHES =
      Set.of(
          "keySet",
          "values",
          "entrySet",
          "navigableKeySet",
          "descendingKeySet",
          "descendingKeySetView",
          "descendingMap",
          "descendingMapView",
          "entrySetView",
          "navigableKeySetView",
          "keySetView",
          "valuesView",
          "toStringCache");

  private static final ClassValue<List<Slot>> PARTS =
      new ClassCache<>(type -> holdsData(type) ? findParts(type) : List.of());

  private DataFields() {}

  /** There are none in an array, a string, a stream, a logger and the like. */
  public static List<Slot> partsOf(Class<?> type) {
    return PARTS.get(type);
  }

  private static boolean holdsData(Class<?> type) {
    if (type.isArray()) {
      return false;
    }
    if (Classes.isJdk(type)) {
      return DATA_PACKAGES.contains(type.getPackageName())
          && !JdkState.isValue(type)
          && !JdkState.cannotRollBack(type);
    }
    return Mutability.isShared(type)
        || StateRoot.class.isAssignableFrom(type)
        || !(JdkState.cannotRollBack(type) || isLibraryLogger(type));
  }

  private static boolean isLibraryLogger(Class<?> type) {
    String name = type.getPackageName();
    return name.contains("slf4j") || name.contains("logback") || name.contains(".logging");
  }

  private static List<Slot> findParts(Class<?> type) {
    List<Slot> parts = new ArrayList<>();
    try {
      for (Field field : Mutability.fieldsOf(type)) {
        Class<?> owner = field.getDeclaringClass();
        boolean cache =
            Classes.isJdk(owner) && (CACHES.contains(field.getName()) || JdkState.isCache(field));
        if (owner != Enum.class && !cache) {
          parts.add(new Slot(field));
        }
      }
    } catch (InaccessibleObjectException e) {
      return List.of();
    }
    return List.copyOf(parts);
  }

  /**
   * Whether a static field shows that the class has been initialised, which this does not cause.
   */
  public static boolean isSurelyInitialised(Class<?> type) {
    for (Field field : type.getDeclaredFields()) {
      // A constant string is in place before that, and a record gives no offsets.
      if (Modifier.isStatic(field.getModifiers())
          && !field.getType().isPrimitive()
          && field.getType() != String.class
          && !type.isRecord()
          && RawMemory.staticReference(field) != null) {
        return true;
      }
    }
    return false;
  }
}
