package io.gtw.internal.checkpoint;

import io.gtw.internal.reflect.Primitive;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.zip.CRC32C;

/** Writes the elements of the format, and keeps their length and checksum. */
final class Sink {
  private final OutputStream stream;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
  private final CRC32C checksum = new CRC32C();
  private final Map<String, Integer> texts = new HashMap<>();
  private long length;

  Sink(OutputStream stream) {
    this.stream = stream;
  }

  void octet(int value) {
    room().put((byte) value);
  }

  void word(long bits) {
    room().putLong(bits);
  }

  void real(double value) {
    word(Double.doubleToRawLongBits(value));
  }

  void flag(boolean value) {
    octet(value ? 1 : 0);
  }

  void number(long value) {
    long rest = value << 1 ^ value >> 63;
    for (; (rest & ~0x7fL) != 0; rest >>>= 7) {
      octet((int) rest | 0x80);
    }
    octet((int) rest);
  }

  void primitive(Primitive type, Object value) {
    if (type == Primitive.DOUBLE) {
      word(type.bits(value));
    } else {
      number(type.bits(value));
    }
  }

  /** A text is spelt out the first time, and numbered from then on. */
  void text(String text) {
    Integer known = texts.putIfAbsent(text, texts.size());
    if (known != null) {
      number(-1 - known);
    } else {
      number(text.length());
      text.chars().forEach(this::number);
    }
  }

  <T> void list(Collection<T> items, Consumer<T> each) {
    number(items.size());
    items.forEach(each);
  }

  <T> void map(Map<String, T> entries, Consumer<T> each) {
    list(
        new TreeMap<>(entries).entrySet(),
        entry -> {
          text(entry.getKey());
          each.accept(entry.getValue());
        });
  }

  /** Ends the file with the length and the checksum of all before. */
  void seal() {
    drain();
    buffer.putLong(length).putInt((int) checksum.getValue());
    drain();
  }

  private ByteBuffer room() {
    if (buffer.remaining() < Long.BYTES) {
      drain();
    }
    return buffer;
  }

  private void drain() {
    checksum.update(buffer.array(), 0, buffer.position());
    length += buffer.position();
    try {
      stream.write(buffer.array(), 0, buffer.position());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    buffer.clear();
  }
}
