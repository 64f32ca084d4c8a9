package io.gtw.loader.internal.model;

import io.gtw.internal.reflect.Classes;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Tells by its declared type that an object cannot change. Unlike the rules of rollback, it takes
 * nothing on trust: neither an enum nor what is marked as shared.
 */
final class Immutability {
  /** A logger changes, but no result depends on it. */
  private static final Pattern VALUES =
      Pattern.compile(
          "java\\.lang\\.(String|Boolean|Character|Byte|Short|Integer|Long|Float|Double|Class)"
              + "|java\\.math\\..*|java\\.time\\.(\\w+|format\\.DateTimeFormatter)"
              + "|java\\.util\\.(UUID|Locale|regex\\.Pattern)|java\\.nio\\..*\\.(Path|Charset)"
              + "|(java|org\\.slf4j|org\\.apache)\\b.*[.$]Logger");

  private Immutability() {}

  /** Of an unmodifiable collection, only the elements count. */
  static boolean holdsFor(Field field, boolean unmodifiable) {
    Type[] parts =
        unmodifiable && field.getGenericType() instanceof ParameterizedType collection
            ? collection.getActualTypeArguments()
            : new Type[] {field.getType()};
    return Arrays.stream(parts)
        .allMatch(part -> part instanceof Class<?> type && holdsFor(type, new HashSet<>()));
  }

  private static boolean holdsFor(Class<?> type, Set<Class<?>> seen) {
    if (type.isPrimitive() || VALUES.matcher(type.getName()).matches() || !seen.add(type)) {
      return true;
    }
    if (type.isArray() || Classes.isJdk(type)) {
      return type.isEnum();
    }
    boolean closed =
        type.isSealed()
            ? Arrays.stream(type.getPermittedSubclasses()).allMatch(each -> holdsFor(each, seen))
            : Modifier.isFinal(type.getModifiers());
    return closed && holdsForFields(type, seen);
  }

  private static boolean holdsForFields(Class<?> type, Set<Class<?>> seen) {
    if (type.isInterface() || type == Object.class || type == Enum.class) {
      return true;
    }
    return Arrays.stream(type.getDeclaredFields())
            .filter(field -> !Modifier.isStatic(field.getModifiers()))
            .allMatch(f -> Modifier.isFinal(f.getModifiers()) && holdsFor(f.getType(), seen))
        && holdsForFields(type.getSuperclass(), seen);
  }
}
