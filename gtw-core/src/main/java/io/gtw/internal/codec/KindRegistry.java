package io.gtw.internal.codec;

import io.gtw.internal.memory.Event;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers the classes that one run sends, as it meets them. Any thread may call it; a lock orders
 * the calls, which each worker makes once for a class.
 */
public final class KindRegistry {
  private final List<Kind> byNumber = new ArrayList<>();
  private final Map<Class<?>, Kind> byType = new HashMap<>();

  synchronized Kind of(Class<?> type) {
    Kind kind = byType.get(type);
    if (kind == null) {
      if (byNumber.size() == Event.MAX_KINDS) {
        throw new Unsendable("a run may send at most " + Event.MAX_KINDS + " classes of message");
      }
      kind = Kind.of(type, byNumber.size());
      byNumber.add(kind);
      byType.put(type, kind);
    }
    return kind;
  }

  synchronized Kind[] all() {
    return byNumber.toArray(new Kind[0]);
  }
}
