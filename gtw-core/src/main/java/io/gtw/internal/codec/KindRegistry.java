package io.gtw.internal.codec;

import io.gtw.internal.memory.Event;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Numbers the classes that one run sends, as it meets them. Any thread may call it; a lock orders
 * the calls, which each worker makes once for a class.
 */
public final class KindRegistry {
  /** In the order of their numbers. */
  private final Map<Class<?>, Kind> byType = new LinkedHashMap<>();

  synchronized Kind of(Class<?> type) {
    Kind kind = byType.get(type);
    if (kind == null) {
      if (byType.size() == Event.MAX_KINDS) {
        throw new Unsendable("a run may send at most " + Event.MAX_KINDS + " classes of message");
      }
      kind = Kind.of(type, byType.size());
      byType.put(type, kind);
    }
    return kind;
  }

  synchronized Kind[] all() {
    return byType.values().toArray(new Kind[0]);
  }
}
