package io.gtw.internal.state;

import io.gtw.internal.reflect.Classes;
import io.gtw.internal.reflect.Primitive;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;

/** What is true of the JDK's classes as state, though their declarations do not show it. */
final class JdkState {
  /** Like the boxes, these never change, though some keep a cache in a field that is not final. */
  private static final Set<String> VALUES =
      Set.of(
          "java.lang.String",
          "java.lang.Class",
          "java.math.BigInteger",
          "java.math.BigDecimal",
          "java.math.MathContext",
          "java.util.UUID",
          "java.util.Locale",
          "java.util.Currency",
          "java.util.regex.Pattern",
          "java.io.File",
          "java.net.URI",
          "java.nio.charset.CodingErrorAction",
          "java.text.RBCollationTables",
          "java.time.format.DateTimeFormatter",
          "java.time.zone.ZoneRules",
          "java.util.HexFormat",
          "java.util.logging.Level",
          "sun.util.calendar.Era",
          "sun.util.calendar.Gregorian",
          "sun.util.calendar.JulianCalendar",
          "sun.util.calendar.LocalGregorianCalendar");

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
          Executor.class,
          java.util.concurrent.Future.class,
          java.util.concurrent.ThreadLocalRandom.class);

  /** Streams whose contents are all in the heap. */
  private static final Set<String> IN_MEMORY =
      Set.of(
          "java.io.ByteArrayInputStream", "java.io.ByteArrayOutputStream", "java.io.StringWriter");

  /**
   * Fields that lead to tables of the JDK's own, or of the JVM's, which all their holders share.
   */
  private static final Set<String> SHARED_FIELDS =
      Set.of(
          "java.lang.Throwable.backtrace",
          "java.lang.Throwable.stackTrace",
          "java.security.MessageDigest.provider",
          "java.text.DateFormatSymbols.zoneStrings",
          "java.util.Calendar.zone",
          "java.util.EnumMap.keyUniverse",
          "java.util.EnumSet.universe",
          "java.util.SimpleTimeZone.monthLength",
          "java.util.stream.Collectors$CollectorImpl.characteristics",
          "sun.security.provider.SHA2.initialHashes",
          "sun.security.provider.SHA5.initialHashes",
          "sun.util.calendar.CalendarDate.zoneinfo",
          "sun.util.calendar.ZoneInfo.offsets",
          "sun.util.calendar.ZoneInfo.simpleTimeZoneParams",
          "sun.util.calendar.ZoneInfo.transitions");

  private static final Set<String> CACHES =
      Set.of("java.util.BitSet.sizeIsSticky", "java.util.Date.cdate");

  private JdkState() {}

  /** Whether it never changes, and its text says all that there is to it. */
  static boolean isValue(Class<?> type) {
    return Enum.class.isAssignableFrom(type)
        || (!type.isPrimitive() && Primitive.find(type) != null)
        || VALUES.contains(type.getName())
        || (type.getPackageName().equals("java.time") && isTimeValue(type))
        || java.nio.file.Path.class.isAssignableFrom(type)
        || java.nio.charset.Charset.class.isAssignableFrom(type);
  }

  /** A clock may be the model's own, or follow one that is. */
  private static boolean isTimeValue(Class<?> type) {
    if (java.time.Clock.class.isAssignableFrom(type)) {
      return type.getName().endsWith("$FixedClock") || type.getName().endsWith("$SystemClock");
    }
    return !type.isInterface() && !type.isArray() && !Throwable.class.isAssignableFrom(type);
  }

  /** The JDK's own immutable collections, whose fields only look as if they could change. */
  static boolean isFrozenCollection(Class<?> type) {
    String name = type.getName();
    return name.startsWith("java.util.ImmutableCollections$")
        || (name.startsWith("java.util.Collections$") && name.contains("$Empty"))
        || name.startsWith("java.util.Collections$Singleton");
  }

  /** Whether its type suggests that it stands for something outside the heap. */
  static boolean isResource(Class<?> type) {
    return OUTSIDE_THE_HEAP.stream().anyMatch(outside -> outside.isAssignableFrom(type))
        || type.getName().equals("java.util.logging.Logger");
  }

  static boolean cannotRollBack(Class<?> type) {
    return isResource(type) && !IN_MEMORY.contains(type.getName()) && !isModelledResource(type);
  }

  /** A lease for try-with-resources, say, or an executor that queues its tasks in the state. */
  private static boolean isModelledResource(Class<?> type) {
    for (Class<?> each = type; each != Object.class && each != Record.class; ) {
      if (each == null
          || Classes.isJdk(each)
          || Arrays.stream(each.getInterfaces())
              .anyMatch(
                  face -> face != AutoCloseable.class && face != Executor.class && isResource(face))
          || Arrays.stream(each.getDeclaredMethods())
              .anyMatch(method -> Modifier.isNative(method.getModifiers()))) {
        return false;
      }
      each = each.getSuperclass();
    }
    return true;
  }

  static boolean isShared(Field field) {
    return SHARED_FIELDS.contains(nameOf(field));
  }

  static boolean isCache(Field field) {
    return CACHES.contains(nameOf(field));
  }

  private static String nameOf(Field field) {
    return field.getDeclaringClass().getName().concat(".").concat(field.getName());
  }
}
