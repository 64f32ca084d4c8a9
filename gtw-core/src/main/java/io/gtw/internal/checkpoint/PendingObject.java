package io.gtw.internal.checkpoint;

import io.gtw.internal.checkpoint.form.Fields;
import io.gtw.internal.checkpoint.form.Form;
import io.gtw.internal.checkpoint.form.HashTableForms;
import io.gtw.internal.checkpoint.form.ObjectKind;
import io.gtw.internal.checkpoint.form.Unreadable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An object that is being read. Objects are completed after their parts, since a set must hash its
 * elements; on a cycle, where that cannot be, a part at least has its fields. Nothing here recurs,
 * so a list may be as deep as the heap allows.
 */
final class PendingObject {
  private static final Object[] NONE = {};

  ObjectKind kind = ObjectKinds.KEPT;

  /** Each a value or a node. */
  @Nullable Object[] parts = NONE;

  /** Null until it is built. */
  @Nullable Object object;

  private boolean stale;
  private int visited = -1;
  private int partsExisting = -1;

  void linkWhatExists() {
    for (int i = 0; i < parts.length && object != null; i++) {
      if (!(parts[i] instanceof PendingObject part)) {
        kind.link(object, i, parts[i]);
      } else if (part.object != null) {
        kind.link(object, i, part.object);
      }
    }
  }

  void completeAll() {
    Deque<PendingObject> path = new ArrayDeque<>(List.of(this));
    visited = 0;
    while (!path.isEmpty()) {
      PendingObject top = path.element();
      if (top.visited == top.parts.length) {
        path.pop().complete();
      } else if (top.parts[top.visited++] instanceof PendingObject part && part.visited < 0) {
        part.visited = 0;
        path.push(part);
      }
    }
  }

  /** On a cycle, hashing a key may have failed because not all of it was there. */
  void retry() {
    if (stale) {
      kind.complete(object, values());
    }
  }

  /** Or it may have given another hash. */
  void rehash() {
    Object table = Objects.requireNonNull(object);
    if (kind == ObjectKinds.KEPT || HashTableForms.findsItsKeys(table)) {
      return;
    }
    if (!(kind instanceof Form form) || form.isFilled()) {
      kind.complete(table, values());
      return;
    }
    Object again = kind.complete(null, values());
    if (again.getClass() != table.getClass()) {
      throw new Unreadable("it has an immutable set or map whose keys lead back to it");
    }
    Fields.copy(table.getClass(), again, table);
  }

  void settle() {
    if (kind instanceof Form form) {
      form.settle(Objects.requireNonNull(object), values());
    }
  }

  /** Other runs may be reading shared data, so what is as the file has it is left alone. */
  void keepIfUnchanged() {
    if (kind instanceof Form form && !form.isFilled()) {
      return;
    }
    List<?> present = kind.partsOf(Objects.requireNonNull(object));
    List<@Nullable Object> saved = values();
    boolean same = present.size() == saved.size();
    for (int i = 0; same && i < saved.size(); i++) {
      same =
          parts[i] instanceof PendingObject
              ? present.get(i) == saved.get(i) && saved.get(i) != null
              : Objects.equals(present.get(i), saved.get(i));
    }
    kind = same ? ObjectKinds.KEPT : kind;
  }

  private void complete() {
    if (kind instanceof Form form && !form.isFilled()) {
      build();
      return;
    }
    Object shell = Objects.requireNonNull(object);
    for (int i = 0; i < parts.length; i++) {
      if (parts[i] instanceof PendingObject part) {
        part.build();
        kind.link(shell, i, part.object);
      }
    }
    try {
      kind.complete(shell, values());
    } catch (RuntimeException e) {
      // If a key's being incomplete was not the cause, the second attempt throws it again.
      stale = true;
    }
  }

  /** Makes the object exist, and first those of its parts that do not. */
  private void build() {
    if (object != null) {
      return;
    }
    Deque<PendingObject> path = new ArrayDeque<>(List.of(this));
    partsExisting = 0;
    while (!path.isEmpty()) {
      PendingObject top = path.element();
      if (top.partsExisting == top.parts.length) {
        path.pop().object = top.kind.complete(null, top.values());
      } else if (top.parts[top.partsExisting++] instanceof PendingObject part
          && part.object == null) {
        if (part.partsExisting >= 0) {
          throw Unreadable.malformed("an immutable object is part of itself");
        }
        part.partsExisting = 0;
        path.push(part);
      }
    }
  }

  private List<@Nullable Object> values() {
    List<@Nullable Object> values = new ArrayList<>(parts.length);
    for (Object part : parts) {
      values.add(part instanceof PendingObject node ? node.object : part);
    }
    return values;
  }
}
