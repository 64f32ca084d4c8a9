package io.gtw.internal.state;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Saves and restores any graph of objects, without recursion. It runs at every event, so it has a
 * walk of its own, which reuses one list and makes no object for each step. One thread's.
 */
public final class LinkedCopy implements StateCopy {
  /** Up to this many objects, a scan finds one sooner than a first identity hash is made. */
  private static final int FEW = 24;

  private final boolean withLogged;
  private final List<Object> found = new ArrayList<>();
  private @Nullable Set<Object> foundMany;
  private boolean refuses = true;
  private Shape lastShape = Shape.of(String.class);

  /**
   * Makes a copier.
   *
   * @param withLogged whether to copy logged fields too, since their writes leave no trail
   */
  public LinkedCopy(boolean withLogged) {
    this.withLogged = withLogged;
  }

  @Override
  public void save(Object root, Journal journal) {
    journal.add(journal.referenceHead());
    found.add(root);
    try {
      for (int i = 0; i < found.size(); i++) {
        Object object = found.get(i);
        Shape shape = shapeOf(object);
        if (shape.changes(object)) {
          journal.addReference(object);
          ObjectCopy.save(object, shape, journal);
        }
        findParts(object, shape);
      }
      journal.addReference(null);
    } finally {
      found.clear();
      foundMany = null;
    }
  }

  @Override
  public void restore(Object root, Journal journal, long position) {
    ObjectCopy copy = new ObjectCopy(journal, position + 1, journal.get(position));
    for (Object object = copy.nextReference(); object != null; object = copy.nextReference()) {
      copy.restore(object, shapeOf(object));
    }
  }

  /** Whether something that can change, among what an object refers to, passes a test. */
  public boolean reaches(Object root, Predicate<Object> test) {
    found.add(root);
    refuses = false;
    try {
      for (int i = 0; i < found.size(); i++) {
        Object object = found.get(i);
        Shape shape = shapeOf(object);
        if (shape.changes(object) && test.test(object)) {
          return true;
        }
        findParts(object, shape);
      }
      return false;
    } finally {
      refuses = true;
      found.clear();
      foundMany = null;
    }
  }

  private void findParts(Object object, Shape shape) {
    if (object instanceof Object[] elements) {
      for (Object element : elements) {
        find(element);
      }
    } else if (shape.form == Shape.Form.FROZEN_COLLECTION) {
      Shape.contentsOf(object).forEach(this::find);
    } else {
      for (Slot slot : shape.followed) {
        if (withLogged || !slot.logged) {
          find(slot.reference(object));
        }
      }
    }
  }

  private void find(@Nullable Object part) {
    if (part == null) {
      return;
    }
    Shape shape = shapeOf(part);
    if (shape.immutable || (shape.type.isArray() && Array.getLength(part) == 0) || !isNew(part)) {
      return;
    }
    if (shape.form != Shape.Form.REFUSED && !(part instanceof StateRoot)) {
      found.add(part);
    } else if (refuses) {
      // The validator takes longer, but knows the path. It passes what a composed function holds.
      new StateValidator().admit(found.get(0), "this LP");
    }
  }

  private boolean isNew(Object part) {
    if (found.size() <= FEW) {
      for (int i = 0; i < found.size(); i++) {
        if (found.get(i) == part) {
          return false;
        }
      }
      return true;
    }
    if (foundMany == null) {
      foundMany = Collections.newSetFromMap(new IdentityHashMap<>(4 * FEW));
      foundMany.addAll(found);
    }
    return foundMany.add(part);
  }

  private Shape shapeOf(Object object) {
    if (lastShape.type != object.getClass()) {
      lastShape = Shape.of(object.getClass());
    }
    return lastShape;
  }
}
