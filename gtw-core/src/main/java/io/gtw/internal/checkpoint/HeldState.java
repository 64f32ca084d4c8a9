package io.gtw.internal.checkpoint;

import io.gtw.internal.checkpoint.form.MapEntryForms;
import io.gtw.internal.checkpoint.form.ObjectKind;
import io.gtw.internal.checkpoint.form.Unsavable;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All the objects that the LPs and events hold as state, which a rollback would restore. They may
 * include parts of shared data that an LP picked up after it was made. The writer needs the whole
 * set before it writes the first of them, so this is a pass of its own.
 */
final class HeldState {
  private final Origins origins;
  private final Set<Object> held = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Queue<Object> work = new ArrayDeque<>();
  private @Nullable IdentityHashMap<Object, Object> mapsByNode;

  HeldState(List<?> roots, Origins origins) {
    this.origins = origins;
    roots.forEach(this::hold);
    for (Object next; (next = work.poll()) != null; ) {
      try {
        takeApart(next);
      } catch (Unsavable e) {
        // It is kept as it is if it is shared, and otherwise the writer refuses it.
        held.remove(next);
      }
    }
  }

  boolean contains(Object object) {
    return held.contains(object);
  }

  /** The map of which this is a node; null if it has left it, or the map is no state. */
  @Nullable Object mapOf(Object node) {
    if (mapsByNode == null) {
      IdentityHashMap<Object, Object> found = new IdentityHashMap<>();
      held.forEach(map -> MapEntryForms.nodesOf(map).forEach(each -> found.put(each, map)));
      mapsByNode = found;
    }
    return mapsByNode.get(node);
  }

  private void takeApart(Object object) {
    ObjectKind kind = origins.kinds.of(object.getClass());
    if (kind instanceof ArrayKind && !(object instanceof Object[])) {
      return;
    }
    List<?> parts = kind.partsOf(object);
    for (int i = 0; i < parts.size(); i++) {
      if (!(kind instanceof FieldsKind fields && fields.isShared(i))) {
        hold(parts.get(i));
      }
    }
  }

  private void hold(@Nullable Object part) {
    if (part != null && origins.canChange(part.getClass()) && held.add(part)) {
      work.add(part);
    }
  }
}
