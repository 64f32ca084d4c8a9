package io.gtw.internal.codec;

import io.gtw.internal.jdk.RawMemory;
import io.gtw.internal.reflect.Primitive;
import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;
import java.util.Stack;
import java.util.Vector;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Codecs for all that is no record: enums, boxes, strings, arrays and lists. */
final class ValueCodecs {
  private static final int LENGTH_BYTES = 8;

  private ValueCodecs() {}

  static Codec of(Class<?> type) {
    if (Enum.class.isAssignableFrom(type)) {
      return new Constants((type.isEnum() ? type : type.getSuperclass()).getEnumConstants());
    }
    if (type.isArray()) {
      Class<?> element = type.getComponentType();
      return element.isPrimitive() ? new Primitives(type) : new Parts(element);
    }
    if (type == String.class) {
      return new Converted(
          new Primitives(char[].class),
          text -> ((String) text).toCharArray(),
          chars -> new String((char[]) chars));
    }
    Function<List<Object>, Object> maker = makerOf(type);
    if (maker != null) {
      return new Converted(
          new Parts(Object.class),
          sequence -> ((Collection<?>) sequence).toArray(),
          items -> maker.apply(Arrays.asList((Object[]) items)));
    }
    Primitive boxed = Primitive.find(type);
    if (boxed == null) {
      throw new Unsendable(
          "a message is a record of primitives, enums, strings, arrays, lists and other"
              + " records, and cannot be or hold a "
              + type.getTypeName());
    }
    return new Word(boxed);
  }

  /** A class that a component can be declared as must arrive as itself. */
  @SuppressWarnings("JdkObsolete")
  private static @Nullable Function<List<Object>, Object> makerOf(Class<?> type) {
    return switch (type.getName()) {
      case "java.util.ArrayList" -> ArrayList::new;
      case "java.util.LinkedList" -> LinkedList::new;
      case "java.util.ArrayDeque" -> ArrayDeque::new;
      case "java.util.Vector" -> Vector::new;
      case "java.util.concurrent.CopyOnWriteArrayList" -> CopyOnWriteArrayList::new;
      case "java.util.Stack" ->
          items -> items.stream().collect(Collectors.toCollection(Stack::new));
      default ->
          List.class.isAssignableFrom(type) && type.getPackageName().equals("java.util")
              ? Collections::unmodifiableList
              : null;
    };
  }

  private static final class Constants extends Codec {
    private final Object[] constants;
    private final Ranked[] ranked;

    Constants(Object[] constants) {
      super(Long.BYTES);
      this.constants = constants;
      ranked = constants instanceof Ranked[] all ? all : new Ranked[0];
    }

    @Override
    public int priority(Object value) {
      return ranked[((Enum<?>) value).ordinal()].priority();
    }

    @Override
    public long write(Object value, long at, Kinds kinds) {
      RawMemory.putLong(at, ((Enum<?>) value).ordinal());
      return at + Long.BYTES;
    }

    @Override
    public Object read(long at, Kinds kinds) {
      return constants[(int) RawMemory.getLong(at)];
    }
  }

  private static final class Word extends Codec {
    private final Primitive type;

    Word(Primitive type) {
      super(Long.BYTES);
      this.type = type;
    }

    @Override
    public long write(Object value, long at, Kinds kinds) {
      RawMemory.putLong(at, type.bits(value));
      return at + Long.BYTES;
    }

    @Override
    public Object read(long at, Kinds kinds) {
      return type.box(RawMemory.getLong(at));
    }
  }

  private static final class Primitives extends Codec {
    private final Class<?> element;
    private final int elementBytes;
    private final long first;

    Primitives(Class<?> arrayType) {
      super(VARIES);
      element = arrayType.getComponentType();
      elementBytes = RawMemory.bytesOf(element);
      first = RawMemory.firstElementOffset(arrayType);
    }

    @Override
    long size(Object value, Kinds kinds, int depth) {
      return LENGTH_BYTES + (long) Array.getLength(value) * elementBytes;
    }

    @Override
    public long write(Object value, long at, Kinds kinds) {
      int length = Array.getLength(value);
      int bytes = length * elementBytes;
      RawMemory.putLong(at, length);
      RawMemory.copy(value, first, null, at + LENGTH_BYTES, bytes);
      return at + LENGTH_BYTES + bytes;
    }

    @Override
    public Object read(long at, Kinds kinds) {
      int length = (int) RawMemory.getLong(at);
      Object array = Array.newInstance(element, length);
      RawMemory.copy(null, at + LENGTH_BYTES, array, first, (long) length * elementBytes);
      return array;
    }
  }

  private static final class Parts extends Codec {
    private final Class<?> element;

    Parts(Class<?> element) {
      super(VARIES);
      this.element = element;
    }

    @Override
    long size(Object value, Kinds kinds, int depth) {
      long bytes = LENGTH_BYTES;
      for (Object part : (Object[]) value) {
        bytes = Kinds.limited(bytes + kinds.sizeOfPart(part, depth));
      }
      return bytes;
    }

    @Override
    public long write(Object value, long at, Kinds kinds) {
      Object[] parts = (Object[]) value;
      RawMemory.putLong(at, parts.length);
      long next = at + LENGTH_BYTES;
      for (Object part : parts) {
        next = kinds.writePart(part, next);
      }
      return next;
    }

    @Override
    public Object read(long at, Kinds kinds) {
      @Nullable Object[] parts = (Object[]) Array.newInstance(element, (int) RawMemory.getLong(at));
      long next = at + LENGTH_BYTES;
      for (int i = 0; i < parts.length; i++) {
        parts[i] = kinds.readPart(next);
        next = Kinds.afterPart(next);
      }
      return parts;
    }
  }

  private static final class Converted extends Codec {
    private final Codec stored;
    private final Function<Object, Object> toStored;
    private final Function<Object, Object> fromStored;

    Converted(
        Codec stored, Function<Object, Object> toStored, Function<Object, Object> fromStored) {
      super(VARIES);
      this.stored = stored;
      this.toStored = toStored;
      this.fromStored = fromStored;
    }

    @Override
    long size(Object value, Kinds kinds, int depth) {
      return stored.size(toStored.apply(value), kinds, depth);
    }

    @Override
    public long write(Object value, long at, Kinds kinds) {
      return stored.write(toStored.apply(value), at, kinds);
    }

    @Override
    public Object read(long at, Kinds kinds) {
      return fromStored.apply(stored.read(at, kinds));
    }
  }
}
