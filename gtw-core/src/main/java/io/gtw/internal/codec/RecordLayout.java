package io.gtw.internal.codec;

import static java.lang.invoke.MethodType.methodType;

import io.gtw.internal.jdk.RawMemory;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a record's components lie in a buffer. Each has a slot, the widest first so that all are
 * aligned. A primitive or an enum is held in its slot. Any other component is a part, which follows
 * the slots; its slot holds the distance to it.
 */
final class RecordLayout {
  private static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();

  private record Part(String name, MethodHandle getter, int slot) {
    @Nullable Object of(Object record) {
      try {
        return (Object) getter.invokeExact(record);
      } catch (Throwable thrown) {
        throw unchecked(thrown);
      }
    }
  }

  private final List<Part> parts = new ArrayList<>();

  /** Takes the record and an address. */
  MethodHandle writeSlots = MethodHandles.empty(methodType(void.class, Object.class, long.class));

  /** Takes an address and the kinds. */
  final MethodHandle read;

  int slotBytes;

  private RecordLayout(Class<?> type) throws ReflectiveOperationException {
    RecordComponent[] components = type.getRecordComponents();
    Class<?>[] types = new Class<?>[components.length];
    MethodHandle[] readers = new MethodHandle[components.length];
    for (int width = Long.BYTES; width > 0; width /= 2) {
      for (int i = 0; i < components.length; i++) {
        types[i] = components[i].getType();
        if (Slots.widthOf(types[i]) == width) {
          readers[i] = addSlot(type.getDeclaredField(components[i].getName()));
          slotBytes += width;
        }
      }
    }
    Constructor<?> canonical = type.getDeclaredConstructor(types);
    canonical.setAccessible(true);
    read = construct(LOOKUP.unreflectConstructor(canonical).asFixedArity(), readers);
  }

  static Codec compile(Class<?> type) {
    try (InputStream template = RecordLayout.class.getResourceAsStream("RecordCodec.class")) {
      byte[] bytes = Objects.requireNonNull(template).readAllBytes();
      Class<?> codec =
          LOOKUP.defineHiddenClassWithClassData(bytes, new RecordLayout(type), true).lookupClass();
      return (Codec) codec.getDeclaredConstructor().newInstance();
    } catch (InaccessibleObjectException e) {
      throw new Unsendable(
          "the record " + type.getName() + " cannot be read: open its package to GTW");
    } catch (ReflectiveOperationException | IOException e) {
      throw new IllegalStateException("no codec for " + type.getName(), e);
    }
  }

  /** Reads the field itself, since an accessor may be overridden. Gives the slot's reader. */
  private MethodHandle addSlot(Field field) throws ReflectiveOperationException {
    field.setAccessible(true);
    Class<?> type = field.getType();
    MethodHandle getter = LOOKUP.unreflectGetter(field).asType(methodType(type, Object.class));
    if (!Slots.holdsItself(type)) {
      String name = field.getDeclaringClass().getSimpleName() + "." + field.getName();
      parts.add(new Part(name, getter.asType(methodType(Object.class, Object.class)), slotBytes));
    } else {
      MethodHandle write = MethodHandles.filterArguments(Slots.writer(type, slotBytes), 0, getter);
      writeSlots = slotBytes == 0 ? write : MethodHandles.foldArguments(write, writeSlots);
    }
    return Slots.reader(type, slotBytes);
  }

  /** Feeds each of the constructor's arguments from its reader, the last first. */
  private static MethodHandle construct(MethodHandle constructor, MethodHandle[] readers) {
    MethodHandle handle =
        MethodHandles.dropArguments(constructor, readers.length, long.class, Kinds.class);
    for (int i = readers.length - 1; i >= 0; i--) {
      handle = MethodHandles.foldArguments(handle, i, readers[i]);
    }
    return handle.asType(methodType(Object.class, long.class, Kinds.class));
  }

  boolean hasParts() {
    return !parts.isEmpty();
  }

  long size(Object record, Kinds kinds, int depth) {
    long bytes = Kinds.padded(slotBytes);
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      try {
        bytes += kinds.sizeOfPart(part.of(record), depth);
      } catch (Unsendable e) {
        throw depth == 0 ? new Unsendable(e.getMessage() + " (in " + part.name() + ")") : e;
      }
    }
    return bytes;
  }

  long writeParts(Object record, long at, Kinds kinds) {
    long next = Kinds.pad(at + slotBytes);
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      RawMemory.putInt(at + part.slot(), (int) (next - at));
      next = kinds.writePart(part.of(record), next);
    }
    return next;
  }

  static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return thrown instanceof RuntimeException e ? e : new IllegalStateException(thrown);
  }
}
