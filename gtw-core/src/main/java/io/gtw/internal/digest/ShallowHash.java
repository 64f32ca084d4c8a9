package io.gtw.internal.digest;

import io.gtw.internal.state.Shape;
import io.gtw.internal.state.Slot;
import io.gtw.internal.state.StateRoot;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the entries of an unordered collection by a hash of their first few levels, which nearly
 * always tells them apart. Its hashes decide the order of a digest, so it reads fields by rules of
 * its own that no release may change.
 */
final class ShallowHash {
  /** An entry of a table, its hash, and its index before any sorting. */
  record Entry(long key, List<@Nullable Object> parts, int index) {}

  private static final int LEVELS = 3;

  /** A collection that many entries lead to is hashed once, if it is larger than this. */
  private static final int FEW = 16;

  private final ToLongFunction<Object> values;
  private final boolean byMeaning;

  /** For two levels, and for three. */
  private final List<Map<Object, Long>> collections =
      List.of(new IdentityHashMap<>(1), new IdentityHashMap<>(1));

  /**
   * Makes one for a graph that stays as it is.
   *
   * @param byMeaning false to take every field as it stands, as the keys of a checkpoint do
   */
  ShallowHash(ToLongFunction<Object> values, boolean byMeaning) {
    this.values = values;
    this.byMeaning = byMeaning;
  }

  /** Entries that look alike stay in the order given. */
  List<Entry> sort(List<List<@Nullable Object>> entries) {
    List<Entry> sorted = new ArrayList<>(entries.size());
    for (List<@Nullable Object> parts : entries) {
      long first = at(parts.get(0), LEVELS);
      long last = parts.size() == 1 ? first : at(parts.get(1), LEVELS);
      sorted.add(new Entry(Fingerprint.combine(first, last), parts, sorted.size()));
    }
    sorted.sort(Comparator.comparingLong(Entry::key));
    return sorted;
  }

  private long at(@Nullable Object object, int levels) {
    if (object == null || levels == 0 || object instanceof StateRoot) {
      return 0;
    }
    Shape shape = Shape.of(object.getClass());
    if (shape.form == Shape.Form.VALUE || shape.isComposed) {
      return values.applyAsLong(object);
    }
    if (object instanceof Collection || object instanceof Map) {
      return atContents(object, levels);
    }
    DigestRule rule = DigestRule.of(shape.type);
    boolean translates = byMeaning && rule.isTranslated() && !(object instanceof BitSet);
    long seen = 0;
    if (translates) {
      for (Object part : rule.inheritedParts(object).values()) {
        seen = Fingerprint.combine(seen, at(part, levels - 1));
      }
    }
    for (Slot slot : translates ? rule.slots : shape.slots) {
      if (!slot.isSettled && !(byMeaning && slot.isUnread())) {
        seen = Fingerprint.combine(seen, atField(object, slot, levels));
      }
    }
    return seen;
  }

  private long atField(Object object, Slot slot, int levels) {
    if (byMeaning && slot.isCache) {
      return 0;
    }
    return slot.bytes > 0
        ? Decomposer.canonical(slot.field.getType(), slot.bits(object))
        : at(slot.reference(object), levels - 1);
  }

  private long atContents(Object collection, int levels) {
    if (levels == 1) {
      return 0;
    }
    Long known = collections.get(levels - 2).get(collection);
    if (known != null) {
      return known;
    }
    List<@Nullable Object> contents =
        Objects.requireNonNullElse(CollectionContents.contentsIfValid(collection), List.of());
    long seen = 0;
    for (Object part : contents) {
      seen = (collection instanceof List ? 31 * seen : seen) + at(part, levels - 1);
    }
    if (contents.size() > FEW) {
      collections.get(levels - 2).put(collection, seen);
    }
    return seen;
  }
}
