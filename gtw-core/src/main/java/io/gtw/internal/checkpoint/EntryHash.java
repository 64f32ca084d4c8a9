package io.gtw.internal.checkpoint;

import io.gtw.internal.checkpoint.form.Fields;
import io.gtw.internal.checkpoint.form.Form;
import io.gtw.internal.checkpoint.form.Forms;
import io.gtw.internal.checkpoint.form.Unsavable;
import io.gtw.internal.digest.CollectionContents;
import io.gtw.internal.digest.Fingerprint;
import io.gtw.internal.kernel.Lp;
import io.gtw.internal.reflect.Classes;
import io.gtw.internal.state.Shape;
import io.gtw.internal.state.Slot;
import java.io.File;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;

/**
 * Hashes the first few levels of a hash table's entry to the same value in every JVM, which gives
 * the entry a key that does not depend on the table's order. The digest's shallow hash cannot
 * serve, since it gives other values and these are part of the format.
 */
final class EntryHash {
  private static final int LEVELS = 5;

  /** For each number of levels, what has been hashed to that depth. */
  private final List<IdentityHashMap<Object, Long>> known =
      Stream.generate(IdentityHashMap<Object, Long>::new).limit(LEVELS + 1).toList();

  long of(List<?> parts) {
    return ofAll(parts, LEVELS);
  }

  private long ofAll(List<?> parts, int levels) {
    long hash = 0;
    for (Object part : parts) {
      hash =
          part == null || Forms.isLiteral(part)
              ? Checksums.ofLiteral(hash, part)
              : Fingerprint.combine(hash, ofOne(part, levels));
    }
    return hash;
  }

  private long ofOne(Object object, int levels) {
    if (levels == 0 || object instanceof Lp || object.getClass().isHidden()) {
      return 0;
    }
    Long hash = known.get(levels).get(object);
    if (hash == null) {
      hash = lookInto(object, levels - 1);
      known.get(levels).put(object, hash);
    }
    return hash;
  }

  private long lookInto(Object object, int levels) {
    Class<?> type = object.getClass();
    if (type.isArray()) {
      return ofAll(new ArrayKind(type).partsOf(object), levels);
    }
    if (object instanceof Class<?> named) {
      return Checksums.ofText(0, named.getName());
    }
    long hash = 0;
    Class<?> base = Forms.isGenerator(type) ? type : Classes.jdkBaseOf(type);
    if (type != base) {
      Slot cache = CachedHashes.cacheIn(object);
      List<?> fields =
          Fields.allOf(type).stream()
              .filter(slot -> slot != cache && !slot.isJdk)
              .filter(slot -> !slot.name().startsWith("this$"))
              .map(slot -> slot.get(object))
              .toList();
      hash = Checksums.ofText(ofAll(fields, levels), type.getName());
    }
    Form form = Forms.of(base);
    if (form == null || form.isOpaque() || object instanceof Path || object instanceof File) {
      return hash;
    }
    Object plain = form.plain(object);
    try {
      return form.isHashed()
          ? hash
              + CollectionContents.entriesOf(plain, Shape.contentsOf(plain)).stream()
                  .mapToLong(entry -> ofAll(entry, levels))
                  .sum()
          : hash + ofAll(form.partsOf(plain), levels);
    } catch (Unsavable e) {
      return hash;
    }
  }
}
