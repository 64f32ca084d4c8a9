package io.gtw.internal.checkpoint;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An object that is being read. Objects are completed after their parts, since a set must hash its
 * elements; on a cycle, where that cannot be, a part at least has its fields. Nothing here recurs,
 * so a list may be as deep as the heap allows.
 */
final class Node {
  private static final Object[] NONE = {};

  Kind kind = Kinds.KEPT;

  /** Each a value or a node. */
  @Nullable Object[] parts = NONE;

  /** Null until it is built. */
  @Nullable Object object;

  private boolean stale;
  private int visited = -1;
  private int partsExisting = -1;

  void linkWhatExists() {
    for (int i = 0; i < parts.length && object != null; i++) {
      if (!(parts[i] instanceof Node part)) {
        kind.link(object, i, parts[i]);
      } else if (part.object != null) {
        kind.link(object, i, part.object);
      }
    }
  }

  void completeAll() {
    Deque<Node> path = new ArrayDeque<>(List.of(this));
    visited = 0;
    while (!path.isEmpty()) {
      Node top = path.element();
      if (top.visited == top.parts.length) {
        path.pop().complete();
      } else if (top.parts[top.visited++] instanceof Node part && part.visited < 0) {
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
    boolean filled = isFilled();
    if ((filled || (kind instanceof Form form && form.isHashed())) && !findsItsKeys()) {
      if (!filled) {
        throw new Unreadable("it has an immutable set or map whose keys lead back to it");
      }
      kind.complete(object, values());
    }
  }

  private boolean findsItsKeys() {
    Set<?> keys =
        object instanceof Map<?, ?> map ? map.keySet() : object instanceof Set<?> set ? set : null;
    return keys == null || keys.stream().allMatch(keys::contains);
  }

  private boolean isFilled() {
    return kind instanceof Form form
        ? form.isFilled()
        : kind instanceof FieldsKind fields && fields.inherited != null;
  }

  private void complete() {
    if (kind instanceof Form form && !form.isFilled()) {
      build();
      return;
    }
    Object shell = Objects.requireNonNull(object);
    for (int i = 0; i < parts.length; i++) {
      if (parts[i] instanceof Node part) {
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
    Deque<Node> path = new ArrayDeque<>(List.of(this));
    partsExisting = 0;
    while (!path.isEmpty()) {
      Node top = path.element();
      if (top.partsExisting == top.parts.length) {
        path.pop().object = top.kind.complete(null, top.values());
      } else if (top.parts[top.partsExisting++] instanceof Node part && part.object == null) {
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
      values.add(part instanceof Node node ? node.object : part);
    }
    return values;
  }
}
