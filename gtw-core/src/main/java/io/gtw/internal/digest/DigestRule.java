package io.gtw.internal.digest;

import io.gtw.internal.reflect.ClassCache;
import io.gtw.internal.reflect.Classes;
import io.gtw.internal.state.ObjectPath;
import io.gtw.internal.state.Shape;
import io.gtw.internal.state.Slot;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Date;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Which of a class's name, fields and contents go into the digest of its objects. Immutable. */
final class DigestRule {
  /** A digest may never change, so it knows a class of GTW's by the name that was released. */
  private static final Map<String, String> FORMER_NAMES =
      Map.of("io.gtw.internal.policy.SyncPolicy", "Conduct");

  private static final ClassValue<DigestRule> OF_CLASS =
      new ClassCache<>(type -> new DigestRule(Shape.of(type)));

  /** Null for a class whose name is the JDK's or the compiler's choice. */
  final @Nullable String name;

  /** The fields that count as they stand. */
  final Slot[] slots;

  /** Whether it is, or extends, a collection of the JDK's. */
  final boolean hasContents;

  private final @Nullable Function<Object, Map<String, Object>> inherited;

  private DigestRule(Shape shape) {
    Class<?> type = shape.type;
    boolean collection =
        Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type);
    inherited = collection ? null : JdkDigestRules.of(type);
    slots =
        Arrays.stream(shape.slots)
            .filter(slot -> !slot.isSettled)
            .filter(slot -> !(slot.isJdk && (collection || inherited != null)))
            .toArray(Slot[]::new);
    hasContents =
        shape.form == Shape.Form.FROZEN_COLLECTION
            || (collection && Arrays.stream(shape.slots).anyMatch(DigestRule::holdsContents));
    String own = FORMER_NAMES.getOrDefault(type.getName(), ObjectPath.nameOf(type));
    name = isNamed(type, slots.length > 0) ? own : null;
  }

  static DigestRule of(Class<?> type) {
    return OF_CLASS.get(type);
  }

  private static boolean holdsContents(Slot slot) {
    return slot.isJdk && !slot.field.getDeclaringClass().getSimpleName().startsWith("Abstract");
  }

  private static boolean isNamed(Class<?> type, boolean hasFields) {
    // The generators of java.util.random differ only in their names, and move between modules.
    if (RandomGenerator.class.isAssignableFrom(type) && type.getName().startsWith("jdk.")) {
      return true;
    }
    return !Classes.isJdk(type)
        && !type.isHidden()
        && (hasFields || !BitSet.class.isAssignableFrom(type));
  }

  /** Whether the fields that the JDK declares are passed over for {@link #inheritedParts}. */
  boolean isTranslated() {
    return inherited != null;
  }

  /** What stands for the JDK's own fields, by label. */
  @SuppressWarnings("JavaUtilDate")
  Map<String, Object> inheritedParts(Object object) {
    try {
      if (object instanceof Date date) {
        // Its deprecated setters write only to its cache, until it is read.
        long unused = date.getTime();
      }
      return inherited == null ? Map.of() : inherited.apply(object);
    } catch (RuntimeException e) {
      // A strict calendar with no such day, say, or a matcher that has not matched.
      return Map.of("valid", false);
    }
  }
}
