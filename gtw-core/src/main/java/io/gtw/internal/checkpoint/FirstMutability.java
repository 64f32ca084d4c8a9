package io.gtw.internal.checkpoint;

import io.gtw.internal.kernel.Lp;
import io.gtw.internal.reflect.Classes;
import io.gtw.internal.state.Mutability;
import java.io.Flushable;
import java.lang.reflect.Modifier;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.regex.Pattern;

/**
 * What {@link Edition#FIRST} took to be immutable. The keys in its files hang on these answers, so
 * they stay as they are, right or wrong, whatever {@link Mutability} learns.
 */
final class FirstMutability {
  private static final Pattern VALUES =
      Pattern.compile(
          "java\\.(lang\\.(String|Long|Integer|Short|Byte|Character|Boolean|Double|Float|Class)"
              + "|math\\.(BigInteger|BigDecimal|MathContext)|io\\.File|net\\.URI"
              + "|util\\.(UUID|Locale|Currency|regex\\.Pattern))");

  private static final List<Class<?>> VALUE_FAMILIES =
      List.of(Enum.class, Path.class, Charset.class);

  /** Of what it never took for immutable, the classes whose fields may all be final. */
  private static final List<Class<?>> OUTSIDE_THE_HEAP =
      List.of(
          Lp.class,
          AutoCloseable.class,
          Flushable.class,
          ThreadLocal.class,
          System.Logger.class,
          Executor.class,
          Future.class);

  private FirstMutability() {}

  static boolean isImmutable(Class<?> type) {
    return isValueOrShared(type) || hasOnlyImmutableFields(type, new HashSet<>());
  }

  private static boolean isValueOrShared(Class<?> type) {
    return VALUES.matcher(type.getName()).matches()
        || VALUE_FAMILIES.stream().anyMatch(family -> family.isAssignableFrom(type))
        || (type.getPackageName().equals("java.time") && !type.isInterface() && !type.isArray())
        || (type.isHidden() && Classes.isJdk(type))
        || Mutability.isShared(type);
  }

  private static boolean isAlwaysImmutable(Class<?> declared, Set<Class<?>> enclosing) {
    if (declared.isPrimitive() || isValueOrShared(declared)) {
      return true;
    }
    if (declared.isInterface() && declared.isSealed()) {
      return Arrays.stream(declared.getPermittedSubclasses())
          .allMatch(type -> isAlwaysImmutable(type, enclosing));
    }
    return Modifier.isFinal(declared.getModifiers()) && hasOnlyImmutableFields(declared, enclosing);
  }

  private static boolean hasOnlyImmutableFields(Class<?> type, Set<Class<?>> enclosing) {
    if (type.isArray() || OUTSIDE_THE_HEAP.stream().anyMatch(each -> each.isAssignableFrom(type))) {
      return false;
    }
    if (!enclosing.add(type)) {
      return type.isRecord();
    }
    boolean immutable =
        Fields.allOf(type).stream()
            .map(slot -> slot.field)
            .allMatch(
                field ->
                    Modifier.isFinal(field.getModifiers())
                        && (Mutability.isShared(field)
                            || isAlwaysImmutable(field.getType(), enclosing)));
    if (!immutable || !type.isRecord()) {
      enclosing.remove(type);
    }
    return immutable;
  }
}
