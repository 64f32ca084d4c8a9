package io.gtw.internal.check;

import io.gtw.internal.reflect.Classes;
import io.gtw.internal.state.DataFields;
import io.gtw.internal.state.Mutability;
import io.gtw.internal.state.Slot;
import io.gtw.internal.state.StateRoot;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Samples the LPs for their classes and shared data, while the workers are paused. Every run pays
 * for it, so it stops at a fixed number of objects and calls none of the model's code.
 */
final class LpSample {
  /**
   * Shared data that an LP refers to.
   *
   * @param field the field that marks it as shared, or null if its class does
   */
  record Holding(Object lp, @Nullable Field field, Object data) {}

  /** Of each class, this many LPs are looked through; of the others, only their own fields. */
  private static final int CLOSE_LOOKS = 3;

  private static final int BRIEF_LOOKS = 2048;
  private static final int OBJECTS_IN_A_LOOK = 400;
  private static final int OBJECTS_IN_ALL = 6000;
  private static final int ELEMENTS_OF_AN_ARRAY = 16;

  /** Those of the LPs that were looked through come first. */
  final List<Holding> holdings = new ArrayList<>();

  private final Map<Class<?>, Integer> looks = new LinkedHashMap<>();
  private final Set<Class<?>> unsaved = new LinkedHashSet<>();
  private final Set<Class<?>> models = new LinkedHashSet<>();
  private final Set<Class<?>> objects = new LinkedHashSet<>();
  private final Map<Object, ModelSummary.Table> tables = new LinkedHashMap<>();
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Object> held = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Object> work = new ArrayDeque<>();

  LpSample(List<?> lps, Object factory, Predicate<Class<?>> neverSaved) {
    Class<?> last = null;
    for (Object lp : lps) {
      Class<?> type = lp.getClass();
      if (type != last) {
        int count = looks.getOrDefault(type, 0);
        if (count == 0 && neverSaved.test(type)) {
          unsaved.add(type);
        }
        if (count < CLOSE_LOOKS) {
          looks.put(type, count + 1);
          lookThrough(lp);
        } else {
          last = type;
        }
      }
    }
    for (int i = 0; i < lps.size(); i += 1 + lps.size() / BRIEF_LOOKS) {
      lookAtFields(lps.get(i));
    }
    noteModel(Classes.hostOf(factory.getClass()));
    for (Slot part : DataFields.partsOf(factory.getClass())) {
      noteModel(part.field.getType());
    }
    for (Class<?> type : looks.keySet()) {
      noteModel(type.getNestHost());
    }
  }

  ModelSummary summary() {
    int unsavedLps = 0;
    for (Class<?> type : unsaved) {
      unsavedLps += looks.getOrDefault(type, 0);
    }
    Set<Class<?>> lps = new LinkedHashSet<>(looks.keySet());
    return new ModelSummary(lps, unsaved, unsavedLps > 1, models, objects, tables.values());
  }

  private void noteModel(@Nullable Class<?> type) {
    if (type != null && OwnCode.isModel(type)) {
      models.add(type);
    }
  }

  private void lookAtFields(Object lp) {
    for (Slot part : DataFields.partsOf(lp.getClass())) {
      Object value = part.bytes > 0 ? null : part.reference(lp);
      if (value != null) {
        noteIfShared(lp, part, value);
      }
    }
  }

  private void noteIfShared(Object lp, @Nullable Slot part, Object value) {
    Field field = part != null && part.shared ? part.field : null;
    // An LP that is never saved may change its own shared fields.
    boolean shared =
        field != null ? !unsaved.contains(lp.getClass()) : Mutability.isShared(value.getClass());
    if (shared && held.add(value)) {
      holdings.add(new Holding(lp, field, value));
    }
  }

  private void lookThrough(Object lp) {
    work.clear();
    work.add(lp);
    int most = Math.min(seen.size() + OBJECTS_IN_A_LOOK, OBJECTS_IN_ALL);
    // What lies within shared data is found again from there, so it is no holding of its own.
    Deque<Object> withinShared = new ArrayDeque<>();
    while (!work.isEmpty() && seen.size() < most) {
      visit(work.remove(), lp, withinShared);
    }
    most = Math.min(seen.size() + OBJECTS_IN_A_LOOK, OBJECTS_IN_ALL);
    while (!withinShared.isEmpty() && seen.size() < most) {
      visit(withinShared.remove(), null, withinShared);
    }
  }

  /** The LP is null within shared data. */
  private void visit(Object object, @Nullable Object lp, Deque<Object> withinShared) {
    Class<?> type = object.getClass();
    if (object instanceof Object[] elements) {
      for (int i = 0; i < Math.min(elements.length, ELEMENTS_OF_AN_ARRAY); i++) {
        find(elements[i], null, lp, withinShared);
      }
      return;
    }
    if (!OwnCode.isPlatform(type) && object != lp && objects.add(type)) {
      noteModel(type);
    }
    for (Slot part : DataFields.partsOf(type)) {
      Object value = part.bytes > 0 ? null : part.reference(object);
      if (value != null
          && !type.isHidden()
          && !OwnCode.isPlatform(part.field.getDeclaringClass())) {
        UnorderedTables.find(part.field, value, 0, table -> tables.put(table.key(), table));
      }
      find(value, part, lp, withinShared);
    }
  }

  private void find(
      @Nullable Object value,
      @Nullable Slot part,
      @Nullable Object lp,
      Deque<Object> withinShared) {
    if (value == null || value instanceof StateRoot) {
      return;
    }
    Class<?> type = value.getClass();
    if (Classes.isJdk(type) && !(value instanceof Object[]) && DataFields.partsOf(type).isEmpty()) {
      return;
    }
    if (lp != null) {
      noteIfShared(lp, part, value);
    }
    if (seen.add(value)) {
      boolean state = lp != null && !Mutability.isShared(type) && (part == null || !part.shared);
      (state ? work : withinShared).add(value);
    }
  }
}
