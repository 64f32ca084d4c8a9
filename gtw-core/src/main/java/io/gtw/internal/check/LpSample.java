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
import java.util.HashMap;
import java.util.IdentityHashMap;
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

  /** The classes of the LPs that the run begins with, and those of them that are never saved. */
  final Set<Class<?>> lps = new LinkedHashSet<>();

  final Set<Class<?>> unsaved = new LinkedHashSet<>();

  /** The classes whose {@code build} may have made the simulation. */
  final Set<Class<?>> models = new LinkedHashSet<>();

  /** The classes of the objects and lambdas that LPs can reach. */
  final Set<Class<?>> objects = new LinkedHashSet<>();

  final UnorderedTables tables = new UnorderedTables();

  /** Whether more than one LP is never saved. */
  final boolean manyUnsaved;

  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Object> held = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Object> inState = new ArrayDeque<>();

  /** What lies within shared data is found again from there, so it is no holding of its own. */
  private final Deque<Object> withinShared = new ArrayDeque<>();

  LpSample(List<?> all, Object factory, Predicate<Class<?>> neverSaved) {
    Map<Class<?>, Integer> looks = new HashMap<>();
    int unsavedLps = 0;
    Class<?> last = null;
    for (Object lp : all) {
      Class<?> type = lp.getClass();
      if (type != last) {
        if (lps.add(type) && neverSaved.test(type)) {
          unsaved.add(type);
        }
        int count = looks.getOrDefault(type, 0);
        if (count < CLOSE_LOOKS) {
          looks.put(type, count + 1);
          unsavedLps += unsaved.contains(type) ? 1 : 0;
          lookThrough(lp);
        } else {
          last = type;
        }
      }
    }
    manyUnsaved = unsavedLps > 1;
    for (int i = 0; i < all.size(); i += 1 + all.size() / BRIEF_LOOKS) {
      lookAtFields(all.get(i));
    }
    // The sample lasts as long as the run, and must not keep its objects alive.
    seen.clear();
    held.clear();
    noteModel(Classes.hostOf(factory.getClass()));
    for (Slot part : DataFields.partsOf(factory.getClass())) {
      noteModel(part.field.getType());
    }
    for (Class<?> type : lps) {
      noteModel(type.getNestHost());
    }
  }

  /** The input of a {@link StaticAnalysis}. A record's equals would take 30 ms to link. */
  List<Object> key() {
    return List.of(lps, unsaved, manyUnsaved, models, objects, tables.found.keySet());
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
    inState.add(lp);
    drain(inState, lp);
    drain(withinShared, null);
  }

  /** The LP is null within shared data. */
  private void drain(Deque<Object> work, @Nullable Object lp) {
    int most = Math.min(seen.size() + OBJECTS_IN_A_LOOK, OBJECTS_IN_ALL);
    while (!work.isEmpty() && seen.size() < most) {
      visit(work.remove(), lp);
    }
    work.clear();
  }

  private void visit(Object object, @Nullable Object lp) {
    Class<?> type = object.getClass();
    if (object instanceof Object[] elements) {
      for (int i = 0; i < Math.min(elements.length, ELEMENTS_OF_AN_ARRAY); i++) {
        find(elements[i], null, lp);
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
        tables.find(part.field, value, 0);
      }
      find(value, part, lp);
    }
  }

  private void find(@Nullable Object value, @Nullable Slot part, @Nullable Object lp) {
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
      (state ? inState : withinShared).add(value);
    }
  }
}
