package io.gtw.internal.checkpoint;

import io.gtw.internal.reflect.Classes;
import io.gtw.internal.state.Mutability;
import java.io.Flushable;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.regex.Pattern;

/**
 * The classes that {@link KeyVersion#FIRST} took for values and for resources. The keys in its
 * files depend on these lists, so they stay as they are, right or wrong.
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
          AutoCloseable.class,
          Flushable.class,
          ThreadLocal.class,
          System.Logger.class,
          Executor.class,
          Future.class);

  static final Mutability RULES =
      new Mutability(FirstMutability::isValue, FirstMutability::isResource);

  private FirstMutability() {}

  private static boolean isValue(Class<?> type) {
    return VALUES.matcher(type.getName()).matches()
        || VALUE_FAMILIES.stream().anyMatch(family -> family.isAssignableFrom(type))
        || (type.getPackageName().equals("java.time") && !type.isInterface() && !type.isArray())
        || (type.isHidden() && Classes.isJdk(type));
  }

  private static boolean isResource(Class<?> type) {
    return OUTSIDE_THE_HEAP.stream().anyMatch(each -> each.isAssignableFrom(type));
  }
}
