package io.gtw.internal.check;

import io.gtw.internal.state.DataFields;
import io.gtw.internal.state.Mutability;
import io.gtw.internal.state.Slot;
import io.gtw.internal.state.StateRoot;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A flat copy of the shared data that handlers can reach, taken while the workers are paused. A
 * comparison reads only the recorded fields and elements, so unlike a digest it is safe while they
 * run.
 */
final class Baseline {
  private static final int MOST_OBJECTS = 10_000;
  private static final int MOST_ELEMENTS = 2_000_000;

  /** Further holdings are recorded only once all else has been. */
  private static final int NEAR_HOLDINGS = 64;

  /** The other elements of an array wait until all that is nearer has been recorded. */
  private static final int NEAR_ELEMENTS = 16;

  private static final int OBJECTS_OF_AN_LP = 1000;

  private record Found(Object object, FieldPath path) {}

  /** Each gives the path of a change, or null. */
  private final List<Supplier<@Nullable FieldPath>> readings = new ArrayList<>();

  private final Set<Field> unread = new HashSet<>();
  private final StaticAnalysis analysis;
  private final Function<Object, @Nullable String> statisticName;
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final IdentityHashMap<Object, Set<Object>> states = new IdentityHashMap<>();
  private final Map<Class<?>, List<Slot>> usedParts = new HashMap<>();
  private final Deque<Found> near = new ArrayDeque<>();
  private final Deque<Found> far = new ArrayDeque<>();
  private int objects;
  private int elements;
  private boolean whole = true;

  Baseline(
      LpSample sample, StaticAnalysis analysis, Function<Object, @Nullable String> statisticName) {
    this.analysis = analysis;
    this.statisticName = statisticName;
    for (Field field : analysis.handlers.users.keySet()) {
      Class<?> owner = field.getDeclaringClass();
      if (Modifier.isStatic(field.getModifiers())) {
        recordStatic(field, sample);
      } else if (Enum.class.isAssignableFrom(owner)) {
        for (Object constant :
            (owner.isEnum() ? owner : owner.getSuperclass()).getEnumConstants()) {
          find(constant, FieldPath.from(null), near);
        }
      }
    }
    int count = 0;
    for (LpSample.Holding holding : sample.holdings) {
      FieldPath path = FieldPath.from(holding.lp());
      Field field = holding.field();
      if (field == null || analysis.isUsed(field)) {
        path = field == null ? path : pathOf(path, field);
        find(holding.data(), path, count++ < NEAR_HOLDINGS ? near : far);
      }
    }
    recordAllFound();
  }

  private void recordStatic(Field field, LpSample sample) {
    boolean primitive = field.getType().isPrimitive();
    if ((primitive && Modifier.isFinal(field.getModifiers()))
        || field.isSynthetic()
        || field.isEnumConstant()) {
      return;
    }
    if (!StaticFields.canRead(field, sample)) {
      unread.add(field);
      return;
    }
    Object value = StaticFields.read(field, null);
    FieldPath path = FieldPath.from(null).through(field);
    readings.add(
        () -> {
          Object now = StaticFields.read(field, null);
          return (primitive ? Objects.equals(now, value) : now == value) ? null : path;
        });
    find(value, path, near);
  }

  /** It goes as far as the budget does. */
  private void recordAllFound() {
    while (objects < MOST_OBJECTS && !(near.isEmpty() && far.isEmpty())) {
      Found found = near.isEmpty() ? far.remove() : near.remove();
      objects++;
      if (found.object().getClass().isArray()) {
        recordArray(found.object(), found.path());
      } else {
        recordFields(found.object(), found.path());
      }
    }
    whole &= near.isEmpty() && far.isEmpty();
    near.clear();
    far.clear();
    seen.clear();
    states.clear();
  }

  /** Whether the field could be read, and the budget left nothing out. */
  boolean watches(Field field) {
    return whole && !unread.contains(field);
  }

  /** The paths of the objects that have changed since the last call. Each is given only once. */
  List<FieldPath> changes() {
    List<FieldPath> changes = new ArrayList<>();
    readings.removeIf(
        reading -> {
          FieldPath change = reading.get();
          return change != null && changes.add(change);
        });
    return changes;
  }

  private void find(@Nullable Object value, FieldPath path, Deque<Found> into) {
    if (value == null || value instanceof StateRoot) {
      return;
    }
    if (!value.getClass().isArray() && partsOf(value.getClass()).isEmpty()) {
      return;
    }
    // A step's lambda may well capture a facility, which its site's fields reach too.
    Object lp = path.lp();
    if (path.captured()
        && lp != null
        && states.computeIfAbsent(lp, this::stateOf).contains(value)) {
      return;
    }
    if (into.size() >= MOST_OBJECTS) {
      whole = false;
    } else if (seen.add(value)) {
      into.add(new Found(value, path));
    }
  }

  private List<Slot> partsOf(Class<?> type) {
    List<Slot> parts = usedParts.get(type);
    if (parts == null) {
      parts = new ArrayList<>();
      for (Slot part : DataFields.partsOf(type)) {
        if (analysis.isUsed(part.field)) {
          parts.add(part);
        }
      }
      usedParts.put(type, parts);
    }
    return parts;
  }

  private Set<Object> stateOf(Object lp) {
    Set<Object> state = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Object> work = new ArrayDeque<>(List.of(lp));
    while (!work.isEmpty() && state.size() < OBJECTS_OF_AN_LP) {
      Object object = work.remove();
      List<@Nullable Object> values = new ArrayList<>();
      if (object instanceof Object[] array) {
        for (int i = 0; i < Math.min(array.length, OBJECTS_OF_AN_LP / 4); i++) {
          values.add(array[i]);
        }
      }
      for (Slot part : DataFields.partsOf(object.getClass())) {
        values.add(part.bytes > 0 || part.shared ? null : part.reference(object));
      }
      for (Object value : values) {
        if (value != null && !Mutability.isShared(value.getClass()) && state.add(value)) {
          work.add(value);
        }
      }
    }
    objects += state.size();
    return state;
  }

  private void recordFields(Object object, FieldPath outer) {
    String statistic = statisticName.apply(object);
    FieldPath path = statistic == null ? outer : outer.within(statistic);
    List<Slot> parts = partsOf(object.getClass());
    long[] bits = new long[parts.size()];
    @Nullable Object[] references = new @Nullable Object[parts.size()];
    for (int i = 0; i < bits.length; i++) {
      Slot part = parts.get(i);
      if (part.bytes > 0) {
        bits[i] = part.bits(object);
      } else {
        references[i] = part.reference(object);
        find(references[i], pathOf(path, part.field), near);
      }
    }
    Class<?> type = object.getClass();
    if (type.isHidden() || type.isRecord()) {
      return;
    }
    // A library's object may fill in a cache when it is merely read.
    boolean lazy = !OwnCode.isPlatform(type) && !analysis.own.has(type);
    // To clone a BitSet may replace its words by a shorter array.
    boolean trims = type == BitSet.class;
    readings.add(
        () -> {
          for (int i = 0; i < bits.length; i++) {
            Slot part = parts.get(i);
            if (part.bytes > 0
                ? part.bits(object) != bits[i]
                : part.reference(object) != references[i]
                    && !(trims || (lazy && references[i] == null))) {
              return pathOf(path, part.field);
            }
          }
          return null;
        });
  }

  private FieldPath pathOf(FieldPath outer, Field field) {
    return analysis.own.has(field.getDeclaringClass()) ? outer.through(field) : outer;
  }

  private void recordArray(Object array, FieldPath path) {
    int length = Array.getLength(array);
    if (length > MOST_ELEMENTS - elements) {
      whole = false;
    } else if (length > 0) {
      elements += length;
      Object copy = Array.newInstance(array.getClass().getComponentType(), length);
      System.arraycopy(array, 0, copy, 0, length);
      readings.add(() -> isSame(array, copy) ? null : path);
    }
    if (array instanceof Object[] values) {
      int found = 0;
      for (int i = 0; i < Math.min(length, 2 * MOST_OBJECTS); i++) {
        if (values[i] != null) {
          find(values[i], path, found++ < NEAR_ELEMENTS ? near : far);
        }
      }
    }
  }

  private static boolean isSame(Object array, Object copy) {
    if (!(array instanceof Object[] values && copy instanceof Object[] before)) {
      return Objects.deepEquals(array, copy);
    }
    for (int i = 0; i < values.length; i++) {
      if (values[i] != before[i]) {
        return false;
      }
    }
    return true;
  }
}
