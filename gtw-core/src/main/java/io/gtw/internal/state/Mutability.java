package io.gtw.internal.state;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a class's declaration shows about whether its objects can change, or roll back. */
public final class Mutability {
  /** JDK classes that never change, though some keep a cache in a field that is not final. */
  private static final Set<String> VALUES =
      Set.of(
          "java.lang.String",
          "java.lang.Long",
          "java.lang.Integer",
          "java.lang.Short",
          "java.lang.Byte",
          "java.lang.Character",
          "java.lang.Boolean",
          "java.lang.Double",
          "java.lang.Float",
          "java.lang.Class",
          "java.math.BigInteger",
          "java.math.BigDecimal",
          "java.math.MathContext",
          "java.util.UUID",
          "java.util.Locale",
          "java.util.Currency",
          "java.util.regex.Pattern",
          "java.io.File",
          "java.net.URI");

  private static final List<Class<?>> OUTSIDE_THE_HEAP =
      List.of(
          AutoCloseable.class,
          java.io.Flushable.class,
          Thread.class,
          ThreadGroup.class,
          ThreadLocal.class,
          Process.class,
          ClassLoader.class,
          Module.class,
          System.Logger.class,
          java.lang.ref.Reference.class,
          java.lang.reflect.AccessibleObject.class,
          java.nio.MappedByteBuffer.class,
          java.security.SecureRandom.class,
          java.util.Timer.class,
          java.util.WeakHashMap.class,
          java.util.concurrent.Executor.class,
          java.util.concurrent.Future.class,
          java.util.concurrent.ThreadLocalRandom.class);

  private Mutability() {}

  static boolean isValue(Class<?> type) {
    return Enum.class.isAssignableFrom(type)
        || VALUES.contains(type.getName())
        || (type.getPackageName().equals("java.time") && !type.isInterface() && !type.isArray())
        || java.nio.file.Path.class.isAssignableFrom(type)
        || java.nio.charset.Charset.class.isAssignableFrom(type)
        || (type.isHidden() && isJdk(type));
  }

  /** The JDK's own immutable collections, whose fields only look as if they could change. */
  static boolean isFrozenCollection(Class<?> type) {
    String name = type.getName();
    return name.startsWith("java.util.ImmutableCollections$")
        || name.startsWith("java.util.Collections$Empty")
        || name.startsWith("java.util.Collections$Singleton");
  }

  static boolean cannotRollBack(Class<?> type) {
    return OUTSIDE_THE_HEAP.stream().anyMatch(outside -> outside.isAssignableFrom(type))
        || type.getName().equals("java.util.logging.Logger");
  }

  static boolean isJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader == ClassLoader.getPlatformClassLoader();
  }

  public static boolean isShared(Field field) {
    // Enum maps and sets all hold the JDK's one array of their enum's constants.
    return isJdk(field.getDeclaringClass())
        ? field.getName().equals("keyUniverse") || field.getName().equals("universe")
        : isMarkedShared(field);
  }

  public static boolean isShared(@Nullable Class<?> type) {
    return type != null
        && !isJdk(type)
        && !StateRoot.class.isAssignableFrom(type)
        && (isMarkedShared(type)
            || isShared(type.getSuperclass())
            || Arrays.stream(type.getInterfaces()).anyMatch(Mutability::isShared));
  }

  private static boolean isMarkedShared(AnnotatedElement element) {
    for (Annotation annotation : element.getDeclaredAnnotations()) {
      if (annotation.annotationType().isAnnotationPresent(NotState.class)) {
        return true;
      }
    }
    return false;
  }

  /** Whether nothing that a variable of this type can refer to ever needs saving. */
  static boolean isAlwaysImmutable(Class<?> declared) {
    return isAlwaysImmutable(declared, new HashSet<>());
  }

  private static boolean isAlwaysImmutable(Class<?> declared, Set<Class<?>> enclosing) {
    if (declared.isPrimitive() || isValue(declared) || isShared(declared)) {
      return true;
    }
    if (declared.isInterface() && declared.isSealed()) {
      return Arrays.stream(declared.getPermittedSubclasses())
          .allMatch(type -> isAlwaysImmutable(type, enclosing));
    }
    return Modifier.isFinal(declared.getModifiers()) && isImmutable(declared, enclosing);
  }

  /** Whether an object of exactly this class, with all that it refers to, never needs saving. */
  public static boolean isImmutable(Class<?> type) {
    return isValue(type) || isShared(type) || isImmutable(type, new HashSet<>());
  }

  private static boolean isImmutable(Class<?> type, Set<Class<?>> enclosing) {
    if (type.isArray() || cannotRollBack(type) || StateRoot.class.isAssignableFrom(type)) {
      return false;
    }
    if (!enclosing.add(type)) {
      // Records cannot form a cycle among themselves; other objects can.
      return type.isRecord();
    }
    boolean immutable =
        fieldsOf(type).stream()
            .allMatch(
                field ->
                    Modifier.isFinal(field.getModifiers())
                        && (isShared(field) || isAlwaysImmutable(field.getType(), enclosing)));
    if (!immutable || !type.isRecord()) {
      enclosing.remove(type);
    }
    return immutable;
  }

  /** The instance fields, a superclass's first and then by name, which no JVM can vary. */
  public static List<Field> fieldsOf(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    boolean root = StateRoot.class.isAssignableFrom(type);
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      if (root && owner.getSuperclass() == StateRoot.class) {
        break;
      }
      fields.addAll(
          0,
          Arrays.stream(owner.getDeclaredFields())
              .filter(field -> !Modifier.isStatic(field.getModifiers()))
              .sorted(Comparator.comparing(Field::getName))
              .toList());
    }
    return fields;
  }
}
