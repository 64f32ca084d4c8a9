package io.gtw.internal.state;

import io.gtw.internal.reflect.ClassCache;
import io.gtw.internal.reflect.Classes;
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
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a class's declaration shows about whether its objects can change, or are shared. The keys in
 * checkpoints depend on these answers, so a change to them needs a new version of the keys.
 *
 * @param isValue the classes that count as immutable whatever their fields
 * @param isResource those that never do
 */
public record Mutability(Predicate<Class<?>> isValue, Predicate<Class<?>> isResource) {
  public static final Mutability CURRENT =
      new Mutability(JdkState::isValue, JdkState::cannotRollBack);

  private static final ClassValue<Boolean> SHARED = new ClassCache<>(Mutability::inheritsShared);

  public static boolean isShared(Field field) {
    return Classes.isJdk(field.getDeclaringClass())
        ? JdkState.isShared(field)
        : isMarkedShared(field);
  }

  /** Whether every object of a class is shared. */
  public static boolean isShared(@Nullable Class<?> type) {
    return type != null && !Classes.isJdk(type) && SHARED.get(type);
  }

  private static boolean inheritsShared(Class<?> type) {
    return !StateRoot.class.isAssignableFrom(type)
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
  boolean isAlwaysImmutable(Class<?> declared) {
    return isAlwaysImmutable(declared, new HashSet<>());
  }

  private boolean isAlwaysImmutable(Class<?> declared, Set<Class<?>> enclosing) {
    if (declared.isPrimitive() || isValue.test(declared) || isShared(declared)) {
      return true;
    }
    if (declared.isInterface() && declared.isSealed()) {
      return Arrays.stream(declared.getPermittedSubclasses())
          .allMatch(type -> isAlwaysImmutable(type, enclosing));
    }
    return Modifier.isFinal(declared.getModifiers()) && isImmutable(declared, enclosing);
  }

  /** Whether an object of exactly this class, with all that it refers to, never needs saving. */
  public boolean isImmutable(Class<?> type) {
    return isValue.test(type) || isShared(type) || isImmutable(type, new HashSet<>());
  }

  private boolean isImmutable(Class<?> type, Set<Class<?>> enclosing) {
    if (type.isArray() || isResource.test(type) || StateRoot.class.isAssignableFrom(type)) {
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
