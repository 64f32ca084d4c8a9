package io.gtw.internal.codec;

import io.gtw.internal.memory.Event;

/**
 * A class of message, or of a part of one, within one run.
 *
 * @param number stands for the class in a buffer
 * @param plainSizeClass the size class if every message has that one, else -1
 */
public record Kind(
    Class<?> type,
    int number,
    Codec codec,
    boolean isMessage,
    boolean isRanked,
    int plainSizeClass) {
  static Kind of(Class<?> type, int number) {
    Codec codec = Codec.of(type);
    boolean isMessage = type.isRecord() || Enum.class.isAssignableFrom(type);
    boolean plain = isMessage && codec.fixedBytes() != Codec.VARIES;
    int sizeClass = plain ? Event.sizeClassFor(codec.fixedBytes()) : -1;
    return new Kind(type, number, codec, isMessage, Ranked.class.isAssignableFrom(type), sizeClass);
  }
}
