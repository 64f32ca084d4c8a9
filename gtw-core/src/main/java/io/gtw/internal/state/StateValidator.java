package io.gtw.internal.state;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks that an LP's state can be rolled back, and that no two LPs hold one mutable object. It
 * follows the same references as {@link LinkedCopy}, but keeps the path to each object for its
 * messages, which would be too slow at every event.
 */
public final class StateValidator {
  private record Holder(String who, ObjectPath place) {}

  private final IdentityHashMap<Object, Holder> holders = new IdentityHashMap<>();
  private final Deque<ObjectPath> work = new ArrayDeque<>();
  private Set<Object> seen = Set.of();

  /** Whether neither a value nor anything that it refers to can ever change. */
  public static boolean isImmutable(@Nullable Object value) {
    if (value == null || Shape.of(value.getClass()).immutable) {
      return true;
    }
    StateValidator validator = new StateValidator();
    try {
      validator.admit(value, "");
    } catch (Refusal e) {
      return false;
    }
    return validator.holders.isEmpty();
  }

  /**
   * Checks one LP, also against those admitted before.
   *
   * @return about how many bytes a copy of its state takes, without what is logged
   * @throws Refusal if it holds what cannot roll back, or what another LP holds too
   */
  public long admit(Object lp, String who) {
    seen = Collections.newSetFromMap(new IdentityHashMap<>());
    seen.add(lp);
    work.push(ObjectPath.root(lp, ObjectPath.nameOf(lp.getClass())));
    Deque<ObjectPath> logged = new ArrayDeque<>();
    long bytes = walk(who, logged);
    work.addAll(logged);
    walk(who, work);
    return bytes;
  }

  private long walk(String who, Deque<ObjectPath> logged) {
    long bytes = 0;
    while (!work.isEmpty()) {
      ObjectPath place = work.removeFirst();
      Object object = place.object();
      Shape shape = Shape.of(object.getClass());
      if (shape.form == Shape.Form.REFUSED
          || (object instanceof StateRoot && place.parent() != null)) {
        throw Refusal.of(who, place);
      }
      if (shape.changes(object)) {
        claim(who, place);
        bytes += shape.bytesOf(object);
      }
      List<@Nullable Object> elements = shape.elementsOf(object);
      for (int i = 0; i < elements.size(); i++) {
        find(place, i, elements.get(i), work);
      }
      if (!shape.isComposed) {
        // A composed function often holds a table that many LPs read, where @Shared cannot stand.
        for (Slot slot : shape.followed) {
          find(place, slot.name(), slot.reference(object), slot.logged ? logged : work);
        }
      }
    }
    return bytes;
  }

  private void find(
      ObjectPath parent, Object label, @Nullable Object part, Deque<ObjectPath> into) {
    if (part != null && !Shape.of(part.getClass()).immutable && seen.add(part)) {
      into.addLast(new ObjectPath(part, parent, label));
    }
  }

  private void claim(String who, ObjectPath place) {
    Holder other = holders.putIfAbsent(place.object(), new Holder(who, place));
    if (other != null) {
      String path = place.path();
      String type = place.object().getClass().getTypeName();
      String remedy =
          path.contains(".this$") ? "Make the inner class static" : "Give each its own copy";
      throw new Refusal(
          "%s and %s hold one mutable %s, as %s and %s. %s, or mark it @Shared if no handler"
                  .formatted(other.who(), who, type, other.place().path(), path, remedy)
              + " changes it.");
    }
  }
}
