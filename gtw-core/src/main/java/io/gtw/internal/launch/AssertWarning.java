package io.gtw.internal.launch;

import io.gtw.internal.checkpoint.ModelClasses;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;

/** Tells a check's user of {@code assert} statements that the JVM passes over. */
final class AssertWarning {
  private AssertWarning() {}

  /** A class's assertions are settled when it is initialised, so it is too late to turn them on. */
  static void warnIfOff(Options options) {
    Class<?> factory = options.factory.getClass();
    ModelClasses classes = new ModelClasses();
    meet(options.factory, classes);
    List<String> off =
        classes.hashes().keySet().stream().filter(name -> areOff(name, factory)).toList();
    if (!off.isEmpty()) {
      options.warnings.accept(
          "the assert statements of %s are off, so the check does not try them. Start Java with -ea"
              .formatted(String.join(", ", off)));
    }
  }

  /** A lambda may leave the making of LPs to another that it has captured. */
  private static void meet(Object maker, ModelClasses classes) {
    Class<?> type = maker.getClass();
    try {
      classes.meet(type);
      for (Field captured : type.isHidden() ? type.getDeclaredFields() : new Field[0]) {
        Object part = captured.trySetAccessible() ? captured.get(maker) : null;
        if (part != null && !Modifier.isStatic(captured.getModifiers())) {
          meet(part, classes);
        }
      }
    } catch (IllegalAccessException | RuntimeException e) {
      // Code that cannot be read may still pass the check.
    }
  }

  /** Only a class that has assertions has the field. Those of libraries are not the modeller's. */
  private static boolean areOff(String name, Class<?> factory) {
    try {
      Class<?> type = Class.forName(name, false, factory.getClassLoader());
      return type.getDeclaredField("$assertionsDisabled").isSynthetic()
          && Objects.equals(type.getProtectionDomain(), factory.getProtectionDomain())
          && !type.getNestHost().desiredAssertionStatus();
    } catch (ReflectiveOperationException | LinkageError e) {
      return false;
    }
  }
}
