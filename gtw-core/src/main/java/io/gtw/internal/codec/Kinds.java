package io.gtw.internal.codec;

import io.gtw.internal.jdk.RawMemory;
import io.gtw.internal.memory.Event;
import org.jspecify.annotations.Nullable;

/**
 * One worker's view of the kinds of message, and its way to encode them.
 *
 * <p>A part of a message that is an object is written as 8 bytes that give its kind, or -1 for
 * null, and then its value, padded to a multiple of 8.
 */
public final class Kinds {
  static final int MAX_NESTING = 200;

  private static final int TAG_BYTES = 8;
  private static final int NULL = -1;

  private final KindRegistry registry;
  private Kind[] known = {};

  public Kinds(KindRegistry registry) {
    this.registry = registry;
  }

  /** A model has few kinds, so a scan beats a hash table. */
  public Kind of(Class<?> type) {
    for (Kind kind : known) {
      if (kind.type() == type) {
        return kind;
      }
    }
    return learn(type);
  }

  private Kind learn(Class<?> type) {
    Kind kind = registry.of(type);
    known = registry.all();
    return kind;
  }

  private Codec codec(int number) {
    if (number >= known.length) {
      known = registry.all();
    }
    return known[number].codec();
  }

  /** The size class of a message of any kind. */
  public int sizeClassOf(Kind kind, Object message) {
    if (!kind.isMessage()) {
      throw new Unsendable(
          "a message must be a record or an enum constant, not a " + kind.type().getTypeName());
    }
    return Event.sizeClassFor((int) limited(kind.codec().size(message, this, 0)));
  }

  public Object messageOf(long event) {
    return codec(Event.kind(event)).read(Event.body(event), this);
  }

  /** How much of an event's buffer may hold anything, rounded up to whole words. */
  public int usedBytesOf(long event) {
    int fixed = codec(Event.kind(event)).fixedBytes();
    return fixed == Codec.VARIES
        ? Event.bytesOfClass(Event.sizeClass(event))
        : Event.HEADER_BYTES + (int) padded(fixed);
  }

  long sizeOfPart(@Nullable Object part, int depth) {
    if (part == null) {
      return TAG_BYTES;
    }
    if (depth == MAX_NESTING) {
      throw new Unsendable("a message may be nested at most " + MAX_NESTING + " deep");
    }
    return TAG_BYTES + padded(limited(of(part.getClass()).codec().size(part, this, depth + 1)));
  }

  long writePart(@Nullable Object part, long at) {
    if (part == null) {
      RawMemory.putLong(at, NULL);
      return at + TAG_BYTES;
    }
    Kind kind = of(part.getClass());
    RawMemory.putInt(at, kind.number());
    long end = pad(kind.codec().write(part, at + TAG_BYTES, this));
    RawMemory.putInt(at + Integer.BYTES, (int) (end - at));
    return end;
  }

  @Nullable Object readPart(long at) {
    int number = RawMemory.getInt(at);
    return number == NULL ? null : codec(number).read(at + TAG_BYTES, this);
  }

  static long afterPart(long at) {
    return at + (RawMemory.getInt(at) == NULL ? TAG_BYTES : RawMemory.getInt(at + Integer.BYTES));
  }

  static long limited(long bytes) {
    if (bytes > Event.MAX_MESSAGE_BYTES) {
      throw new Unsendable(
          "a message may take at most %s bytes, and this one takes %s or more"
              .formatted(Event.MAX_MESSAGE_BYTES, bytes));
    }
    return bytes;
  }

  /** Zeroes up to a multiple of 8, so that equal messages have equal bytes. Gives that address. */
  static long pad(long end) {
    for (long at = end; at < padded(end); at++) {
      RawMemory.putByte(at, (byte) 0);
    }
    return padded(end);
  }

  static long padded(long bytes) {
    return (bytes + 7) & -8;
  }
}
