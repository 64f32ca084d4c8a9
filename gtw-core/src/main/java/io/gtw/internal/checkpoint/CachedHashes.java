package io.gtw.internal.checkpoint;

import io.gtw.internal.checkpoint.form.Fields;
import io.gtw.internal.checkpoint.form.Parts;
import io.gtw.internal.jdk.Trusted;
import io.gtw.internal.reflect.ClassCache;
import io.gtw.internal.reflect.Classes;
import io.gtw.internal.state.Slot;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds a field that keeps a hash code which another JVM would not give: one that is made from an
 * enum's, a class's or an object's identity. Equal keys that a resumed run makes would not match.
 */
final class CachedHashes {
  private static final int LEVELS = 4;

  private static final ClassValue<Class<?>> HASHER = new ClassCache<>(CachedHashes::hasherOf);

  private static final ClassValue<List<Slot>> CANDIDATES =
      new ClassCache<>(CachedHashes::candidatesIn);

  private CachedHashes() {}

  private static Class<?> hasherOf(Class<?> type) {
    try {
      return Classes.declarerOf("hashCode", type);
    } catch (LinkageError e) {
      return Object.class;
    }
  }

  private static List<Slot> candidatesIn(Class<?> type) {
    if (Classes.isJdk(HASHER.get(type)) || Classes.isGtw(type)) {
      return List.of();
    }
    HashCodeScan code = HashCodeScan.of(type);
    return code.operands.isEmpty() && !code.asksForIdentity
        ? List.of()
        : Fields.allOf(type).stream()
            .filter(slot -> !slot.isJdk && holdsHashes(slot.field.getType()))
            .toList();
  }

  static boolean isPossibleIn(Class<?> type) {
    return !CANDIDATES.get(type).isEmpty();
  }

  /** The field of an object that keeps such a hash, or will once it is asked; null if none does. */
  static @Nullable Slot cacheIn(Object object) {
    Class<?> type = object.getClass();
    if (!isPossibleIn(type) || !hashesIdentity(object, LEVELS)) {
      return null;
    }
    // A copy is asked, since the first call may fill the cache.
    Object copy = Fields.copy(type, object, Trusted.instantiate(type));
    try {
      int hash = copy.hashCode();
      for (Slot slot : CANDIDATES.get(type)) {
        if (HashCodeScan.of(type).stores.contains(slot.name())
            || (Objects.equals(slot.get(copy), hash) && hash != 0)) {
          return slot;
        }
      }
      return null;
    } catch (RuntimeException e) {
      // The model cannot have used it as a key either.
      return null;
    }
  }

  private static boolean holdsHashes(Class<?> type) {
    return type == int.class || type == long.class || type == Integer.class;
  }

  /** Whether the code of an object of the model's hashes something that goes by its identity. */
  private static boolean hashesIdentity(Object object, int levels) {
    HashCodeScan code = HashCodeScan.of(object.getClass());
    if (code.asksForIdentity) {
      return true;
    }
    for (String operand : code.operands) {
      Class<?> type = Classes.load(object.getClass(), operand);
      if (type != null && (type.isEnum() || type == Class.class)) {
        return true;
      }
      for (Slot slot : Fields.allOf(object.getClass())) {
        Object part = slot.field.isSynthetic() ? null : slot.get(object);
        if ((type == null ? part instanceof Object[] : type.isInstance(part))
            && goesByIdentity(part, levels - 1)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean goesByIdentity(@Nullable Object value, int levels) {
    if (value == null || levels == 0) {
      return false;
    }
    Class<?> hasher = HASHER.get(value.getClass());
    if (!Classes.isJdk(hasher)) {
      return hashesIdentity(value, levels);
    }
    if (value instanceof Object[] elements) {
      return Arrays.stream(elements).anyMatch(each -> goesByIdentity(each, levels - 1));
    }
    if (hasher == Object.class || hasher == Enum.class) {
      return !value.getClass().isArray();
    }
    List<?> parts = List.of();
    if (value instanceof Collection || value instanceof Map) {
      parts = Parts.of(value);
    } else if (value instanceof Map.Entry<?, ?> entry) {
      parts = Arrays.asList(entry.getKey(), entry.getValue());
    } else if (value instanceof Optional<?> optional) {
      parts = optional.stream().toList();
    }
    return parts.stream().anyMatch(each -> goesByIdentity(each, levels - 1));
  }
}
