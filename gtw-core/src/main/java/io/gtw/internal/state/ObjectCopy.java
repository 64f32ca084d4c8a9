package io.gtw.internal.state;

import io.gtw.internal.jdk.RawMemory;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * Saves the fields or elements of one object, and restores them into that same object. Identity,
 * aliases and the order of a hash table thereby survive. An instance reads a journal forward.
 */
public final class ObjectCopy {
  private static final boolean LITTLE_ENDIAN = ByteOrder.nativeOrder() == ByteOrder.LITTLE_ENDIAN;

  private final Journal journal;
  private long position;
  private long referencePosition;

  ObjectCopy(Journal journal, long position, long referencePosition) {
    this.journal = journal;
    this.position = position;
    this.referencePosition = referencePosition;
  }

  /** Reads whole words, which may take in a neighbour's bytes; restoring writes field by field. */
  public static void savePrimitives(Object object, Shape shape, Journal journal) {
    int count = shape.wordCount;
    long first = journal.claim(count);
    for (int i = 0; i < count; i++) {
      journal.set(first + i, RawMemory.getLong(object, shape.firstOffset + 8L * i));
    }
  }

  public static void restorePrimitives(Object object, Shape shape, Journal journal, long first) {
    for (Slot slot : shape.changingPrimitives) {
      long word = journal.get(first + (slot.offset - shape.firstOffset) / 8);
      int inWord = (int) slot.offset % 8;
      slot.setBits(object, word >>> (8 * (LITTLE_ENDIAN ? inWord : 8 - inWord - slot.bytes)));
    }
  }

  static void save(Object object, Shape shape, Journal journal) {
    if (shape.form == Shape.Form.PRIMITIVE_ARRAY) {
      journal.addBytes(object, shape.firstOffset, shape.bytesOf(object));
    } else if (object instanceof Object[] elements) {
      for (Object element : elements) {
        journal.addReference(element);
      }
    } else {
      savePrimitives(object, shape, journal);
      for (Slot slot : shape.changingReferences) {
        journal.addReference(slot.reference(object));
      }
    }
  }

  void restore(Object object, Shape shape) {
    if (shape.form == Shape.Form.PRIMITIVE_ARRAY) {
      position = journal.getBytes(position, object, shape.firstOffset, shape.bytesOf(object));
    } else if (object instanceof Object[] array) {
      @Nullable Object[] elements = array;
      for (int i = 0; i < elements.length; i++) {
        elements[i] = nextReference();
      }
    } else {
      restorePrimitives(object, shape, journal, position);
      position += shape.wordCount;
      for (Slot slot : shape.changingReferences) {
        RawMemory.putReference(object, slot.offset, nextReference());
      }
    }
  }

  @Nullable Object nextReference() {
    return journal.reference(referencePosition++);
  }
}
