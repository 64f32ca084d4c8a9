package io.gtw.internal.reflect;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells whose a class is, and finds the classes that it refers to without initialising them. */
public final class Classes {
  /** Follows the name of its host in the name of a lambda's class. */
  public static final String LAMBDA_MARK = "$$Lambda";

  private static final Set<String> API = Set.of("io.gtw", "io.gtw.process", "io.gtw.submodel");

  private Classes() {}

  public static boolean isJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader == ClassLoader.getPlatformClassLoader();
  }

  /** Tests and fat jars may share a package or a jar with GTW, but not both. */
  public static boolean isGtw(Class<?> type) {
    String name = type.getPackageName();
    return (API.contains(name) || name.startsWith("io.gtw.internal."))
        && type.getProtectionDomain() == Classes.class.getProtectionDomain();
  }

  /** The class itself if it is the JDK's, or else the nearest that it extends. */
  public static Class<?> jdkBaseOf(Class<?> type) {
    Class<?> base = type;
    while (base != null && !isJdk(base)) {
      base = base.getSuperclass();
    }
    return base == null ? Object.class : base;
  }

  /** The class from which a type has one of Object's methods, such as {@code hashCode}. */
  public static Class<?> declarerOf(String method, Class<?> type) {
    try {
      return type.getMethod(method).getDeclaringClass();
    } catch (NoSuchMethodException ofAnInterface) {
      return Object.class;
    }
  }

  /** The class that another means by a name, with dots or slashes; null if it cannot be loaded. */
  public static @Nullable Class<?> load(Class<?> from, String name) {
    try {
      return Class.forName(name.replace('/', '.'), false, from.getClassLoader());
    } catch (ClassNotFoundException | LinkageError e) {
      return null;
    }
  }

  /** The class in which a lambda is written; null if the class is not a lambda's. */
  public static @Nullable Class<?> hostOf(Class<?> lambda) {
    int end = lambda.getName().indexOf(LAMBDA_MARK);
    return end < 0 ? null : load(lambda, lambda.getName().substring(0, end));
  }
}
