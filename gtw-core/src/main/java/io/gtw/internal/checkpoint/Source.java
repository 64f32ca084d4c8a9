package io.gtw.internal.checkpoint;

import io.gtw.internal.checkpoint.form.Unreadable;
import io.gtw.internal.reflect.Primitive;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Reads what a {@link Sink} wrote. No count is believed beyond the bytes that are left. */
final class Source {
  private final RandomAccessFile file;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).limit(0);
  private final List<String> texts = new ArrayList<>();
  private long left;

  Source(RandomAccessFile file, long length) {
    this.file = file;
    left = length;
  }

  int octet() {
    if (!buffer.hasRemaining()) {
      refill();
    }
    left--;
    return buffer.get() & 0xff;
  }

  long word() {
    long bits = 0;
    for (int i = 0; i < Long.BYTES; i++) {
      bits = bits << 8 | octet();
    }
    return bits;
  }

  double real() {
    return Double.longBitsToDouble(word());
  }

  boolean flag() {
    return octet() != 0;
  }

  long number() {
    long bits = 0;
    for (int shift = 0; shift < Long.SIZE; shift += 7) {
      int next = octet();
      bits |= (next & 0x7fL) << shift;
      if (next < 0x80) {
        return bits >>> 1 ^ -(bits & 1);
      }
    }
    throw Unreadable.malformed("a number is too long");
  }

  int integer() {
    return Math.toIntExact(number());
  }

  /** The number of the things that follow, each of a byte or more. */
  int count() {
    return plausible(number());
  }

  Object primitive(Primitive type) {
    return type.box(type == Primitive.DOUBLE ? word() : number());
  }

  /** Interned, since a model may compare a field with a literal by identity. */
  String text() {
    long head = number();
    if (head < 0) {
      return texts.get(Math.toIntExact(-1 - head));
    }
    char[] letters = new char[plausible(head)];
    for (int i = 0; i < letters.length; i++) {
      letters[i] = (char) number();
    }
    texts.add(new String(letters).intern());
    return texts.get(texts.size() - 1);
  }

  <T> List<T> list(Supplier<T> each) {
    List<T> items = new ArrayList<>();
    for (int i = count(); i > 0; i--) {
      items.add(each.get());
    }
    return items;
  }

  <T> Map<String, T> map(Supplier<T> each) {
    Map<String, T> entries = new TreeMap<>();
    for (int i = count(); i > 0; i--) {
      entries.put(text(), each.get());
    }
    return entries;
  }

  private int plausible(long count) {
    if (count < 0 || count > Math.min(left, Integer.MAX_VALUE)) {
      throw Unreadable.malformed("it counts " + count + " items in " + left + " bytes");
    }
    return (int) count;
  }

  private void refill() {
    if (left <= 0) {
      throw Unreadable.malformed("its contents end early");
    }
    buffer.clear().limit((int) Math.min(left, buffer.capacity()));
    try {
      file.readFully(buffer.array(), 0, buffer.limit());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
