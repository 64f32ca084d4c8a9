package io.gtw.internal.codec;

import io.gtw.internal.memory.Event;

/**
 * A class of message, or of a part of one, within one run.
 *
 * @param number stands for the class in a buffer
 * @param plainSizeClass the size class if every message has that one and priority 0, else -1
 */
public record Kind(Class<?> type, int number, Codec codec, int plainSizeClass) {
  static Kind of(Class<?> type, int number) {
    Codec codec = Codec.of(type);
    boolean plain =
        codec.fixedBytes() != Codec.VARIES
            && !Ranked.class.isAssignableFrom(type)
            && isMessage(type);
    return new Kind(type, number, codec, plain ? Event.sizeClassFor(codec.fixedBytes()) : -1);
  }

  static boolean isMessage(Class<?> type) {
    return type.isRecord() || Enum.class.isAssignableFrom(type);
  }
}
