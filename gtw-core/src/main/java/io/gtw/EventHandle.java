package io.gtw;

import io.gtw.internal.base.EventKey;

/**
 * Names a scheduled message, so that it can be retracted. It is a plain value, which may be kept in
 * an LP's state or sent in a message.
 *
 * @param target the LP that the message goes to
 * @param time when it arrives
 * @param rank with {@code serial}, its place among simultaneous events; opaque
 * @param serial see {@code rank}
 */
public record EventHandle(int target, double time, long rank, long serial) {
  EventKey key() {
    return new EventKey(target, time, rank, serial);
  }
}
