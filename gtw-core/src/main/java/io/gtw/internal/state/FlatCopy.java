package io.gtw.internal.state;

import java.util.Arrays;

/** Copies a {@linkplain Shape#isFlat flat} object and its parts, but not its logged fields. */
public final class FlatCopy implements StateCopy {
  private final Shape shape;
  private final Slot[] slots;
  private final FlatCopy[] parts;

  public FlatCopy(Shape shape) {
    this.shape = shape;
    slots = Arrays.stream(shape.followed).filter(FlatCopy::needsCopy).toArray(Slot[]::new);
    parts = new FlatCopy[slots.length];
    Arrays.setAll(parts, i -> new FlatCopy(Shape.of(slots[i].field.getType())));
  }

  /** Whether all that it copies is the primitive fields of the object itself. */
  public boolean isOfPrimitivesAlone() {
    return slots.length == 0 && shape.changingReferences.length == 0;
  }

  private static boolean needsCopy(Slot slot) {
    if (slot.logged) {
      return false;
    }
    Shape part = Shape.of(slot.field.getType());
    return part.type.isArray()
        || part.changingPrimitives.length + part.changingReferences.length > 0
        || Arrays.stream(part.followed).anyMatch(FlatCopy::needsCopy);
  }

  @Override
  public void save(Object root, Journal journal) {
    journal.add(journal.referenceHead());
    saveWithParts(root, journal);
  }

  private void saveWithParts(Object object, Journal journal) {
    ObjectCopy.save(object, shape, journal);
    for (int i = 0; i < slots.length; i++) {
      Object part = slots[i].reference(object);
      if (part != null) {
        parts[i].saveWithParts(part, journal);
      }
    }
  }

  @Override
  public void restore(Object root, Journal journal, long position) {
    restoreWithParts(root, new ObjectCopy(journal, position + 1, journal.get(position)));
  }

  /** An object is restored before its parts, so the walk finds the parts that were saved. */
  private void restoreWithParts(Object object, ObjectCopy copy) {
    copy.restore(object, shape);
    for (int i = 0; i < slots.length; i++) {
      Object part = slots[i].reference(object);
      if (part != null) {
        parts[i].restoreWithParts(part, copy);
      }
    }
  }
}
