package io.gtw.internal.state;

import io.gtw.internal.memory.Budget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A copy of data that is no LP's state, which can be restored once. It copies each object as {@link
 * LinkedCopy} does, but also follows shared fields and rejects nothing.
 */
public final class Backup {
  private final Journal journal = new Journal(new Budget(Long.MAX_VALUE));
  private final List<Object> objects = new ArrayList<>();

  public Backup(@Nullable Object data) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    find(data, seen);
    for (int i = 0; i < objects.size(); i++) {
      Object object = objects.get(i);
      Shape shape = Shape.of(object.getClass());
      ObjectCopy.save(object, shape, journal);
      shape.elementsOf(object).forEach(part -> find(part, seen));
      for (Slot slot : shape.slots) {
        find(slot.bytes == 0 ? slot.reference(object) : null, seen);
      }
    }
  }

  private void find(@Nullable Object part, Set<Object> seen) {
    if (part != null && !(part instanceof StateRoot)) {
      Shape.Form form = Shape.of(part.getClass()).form;
      if (form != Shape.Form.VALUE && form != Shape.Form.REFUSED && seen.add(part)) {
        objects.add(part);
      }
    }
  }

  public void restore() {
    ObjectCopy copy = new ObjectCopy(journal, 0, 0);
    objects.forEach(object -> copy.restore(object, Shape.of(object.getClass())));
  }
}
