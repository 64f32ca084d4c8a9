package io.gtw.internal.checkpoint;

import io.gtw.internal.checkpoint.form.Fields;
import io.gtw.internal.checkpoint.form.Form;
import io.gtw.internal.checkpoint.form.Forms;
import io.gtw.internal.checkpoint.form.ObjectKind;
import io.gtw.internal.checkpoint.form.Unsavable;
import io.gtw.internal.checkpoint.form.ViewForms;
import io.gtw.internal.digest.CollectionContents;
import io.gtw.internal.digest.Fingerprint;
import io.gtw.internal.jdk.Trusted;
import io.gtw.internal.kernel.Lp;
import io.gtw.internal.reflect.Classes;
import io.gtw.internal.state.Mutability;
import io.gtw.internal.state.Shape;
import io.gtw.internal.state.Slot;
import java.io.File;
import java.io.Flushable;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The objects that a run has before any LP starts: all that the factory's LPs reach, and the
 * constants that their code reads. Each has a key, a hash of the first path to it, which is the
 * same in every run of one model with the same parameters.
 */
public final class Origins {
  /**
   * @param isState whether a handler may change it or what it reaches, so that it must be written
   * @param counts whether its values are the model's doing, and not those of GTW's own fields
   */
  record Origin(Object object, long key, boolean isState, boolean counts) {}

  final ModelClasses classes = new ModelClasses();
  private final OuterInstances outers = new OuterInstances();

  /** Until all is found, no outer instance is known to be the only one. */
  ObjectKinds kinds;

  /** About all that has been written with these origins. */
  final ResumeWarnings warnings = new ResumeWarnings();

  private final Lp<?>[] lps;
  private final Object factory;
  private final KeyVersion version;
  private final Map<String, Long> code;

  private final IdentityHashMap<Object, Origin> byObject = new IdentityHashMap<>();
  private final Map<Long, Object> byKey = new HashMap<>();
  private final Map<Class<?>, Boolean> changes = new HashMap<>();

  private final Queue<Origin> work = new ArrayDeque<>();
  private final Queue<Origin> shared = new ArrayDeque<>();
  private final Queue<Runnable> tiesInState = new ArrayDeque<>();
  private final Queue<Runnable> ties = new ArrayDeque<>();
  private EntryHash entryHash = new EntryHash();
  private long hash;

  /** Takes the LPs, by id, as a factory has just made them. */
  public Origins(Lp<?>[] lps, Object factory) {
    this(lps, factory, KeyVersion.SECOND);
  }

  private Origins(Lp<?>[] lps, Object factory, KeyVersion version) {
    this.lps = lps;
    this.factory = factory;
    this.version = version;
    kinds = new ObjectKinds(classes, new OuterInstances(), version);
    if (version != KeyVersion.FIRST) {
      enrol(
          new Origin(ViewForms.presentInTreeSets(), Checksums.ofText(0, "present"), false, false));
    }
    for (int id = 0; id < lps.length; id++) {
      enrol(new Origin(lps[id], Fingerprint.combine(0, id), true, true));
    }
    if (LambdaForms.isLambda(factory.getClass())) {
      Class<?> host = LambdaForms.hostOf(factory.getClass());
      LambdaForms.captured(factory).stream()
          .filter(each -> host.isInstance(each) && Mutability.isShared(host))
          .forEach(model -> meet(new Origin(model, 0, false, true)));
    }
    walk();
    walkFrom(classes.constants);
    code = classes.hashes();
    kinds = new ObjectKinds(classes, outers.copy(), version);
    // A program may set these as it likes, so nothing in them tells one model from another.
    while (version != KeyVersion.FIRST
        && !(classes.variables.isEmpty() && classes.constants.isEmpty())) {
      walkFrom(classes.variables);
      walkFrom(classes.constants);
    }
    entryHash = new EntryHash();
  }

  private void walkFrom(Queue<Field> statics) {
    for (Field field; (field = statics.poll()) != null; ) {
      long key = Checksums.ofText(0, field.getDeclaringClass().getName() + "." + field.getName());
      // A literal, which is never enrolled, stands for a value that cannot be had.
      Object value = Objects.requireNonNullElse(Trusted.valueOf(field), "");
      meet(new Origin(value, key, false, false));
      if (field.isEnumConstant() && !Classes.isJdk(value.getClass())) {
        for (Slot slot : Fields.allOf(value.getClass())) {
          find(Checksums.ofText(key, slot.name()), slot.get(value), false, false);
        }
      }
      walk();
    }
  }

  /** The origins as a file of some version has them. The LPs must still be fresh. */
  public Origins in(KeyVersion other) {
    return other == version ? this : new Origins(lps, factory, other);
  }

  /** Why a run that resumes from what has been written may differ from an unbroken one. */
  public List<String> warnings() {
    return warnings.all();
  }

  /** A hash of the values in the fresh LPs and their shared data: what the parameters came to. */
  public long hash() {
    return hash;
  }

  /** A hash for each class that the LPs' code can reach. */
  public Map<String, Long> code() {
    return code;
  }

  @Nullable Origin of(Object object) {
    return byObject.get(object);
  }

  boolean isState(Object object) {
    Origin origin = byObject.get(object);
    return origin != null && origin.isState();
  }

  @Nullable Object withKey(long key) {
    return byKey.get(key);
  }

  /** State comes first, since shared data may lead to it too. */
  private void walk() {
    while (true) {
      if (!work.isEmpty()) {
        takeApart(work.remove());
      } else if (!tiesInState.isEmpty()) {
        tiesInState.remove().run();
      } else if (!shared.isEmpty()) {
        enrol(shared.remove());
      } else if (!ties.isEmpty()) {
        ties.remove().run();
      } else {
        return;
      }
    }
  }

  private void enrol(Origin found) {
    Object object = found.object();
    boolean first = !byObject.containsKey(object);
    Origin origin = found;
    if (first
        && !found.isState()
        && Mutability.isShared(object.getClass())
        && outers.isFirst(object)) {
      // The path to a model depends on the compiler.
      origin =
          new Origin(
              object, Checksums.ofText(0, object.getClass().getName()), false, found.counts());
    }
    if (first) {
      byObject.put(object, origin);
      work.add(origin);
    }
    // JDKs differ in which of their own objects are one and the same.
    if (first || Classes.isJdk(origin.object().getClass())) {
      byKey.putIfAbsent(origin.key(), origin.object());
    }
  }

  private void takeApart(Origin owner) {
    Object object = owner.object();
    if (!owner.isState() && (object instanceof Flushable || object instanceof InputStream)) {
      // What stands behind System.out is the host program's affair, and no part of the model.
      return;
    }
    if (version == KeyVersion.FIRST || !Forms.isGenerator(object.getClass())) {
      classes.meet(object.getClass());
    }
    try {
      ObjectKind kind = kinds.of(object.getClass());
      if (kind instanceof FieldsKind fields) {
        Slot cache = version == KeyVersion.FIRST ? null : CachedHashes.cacheIn(object);
        for (int i = 0; i < fields.slots.size(); i++) {
          Slot slot = fields.slots.get(i);
          find(
              Checksums.ofText(owner.key(), fields.names.get(i)),
              slot.get(object),
              owner.isState() && !slot.shared,
              owner.counts()
                  && slot != cache
                  && !slot.isJdk
                  && !Classes.isGtw(slot.field.getDeclaringClass()));
        }
        if (fields.inherited != null) {
          findParts(
              owner,
              version == KeyVersion.FIRST ? object : fields.inherited.plain(object),
              fields.inherited);
        }
      } else if (kind.description().get(0).equals("lambda")) {
        findCaptured(owner);
      } else if (!(object instanceof Path || object instanceof File)) {
        findParts(owner, object, kind);
      }
    } catch (Unsavable e) {
      // It can be kept as it is if it is shared, and otherwise the writer refuses it.
    }
  }

  /** The values that not every compiler captures are numbered apart. */
  private void findCaptured(Origin owner) {
    Class<?> host = LambdaForms.hostOf(owner.object().getClass());
    int index = 0;
    int unnumbered = 0;
    for (Object part : LambdaForms.captured(owner.object())) {
      boolean varies =
          host.isInstance(part) || (part != null && OuterInstances.encloses(part.getClass(), host));
      long key = Fingerprint.combine(owner.key(), varies ? --unnumbered : index++);
      find(key, part, owner.isState(), owner.counts());
    }
  }

  private void findParts(Origin owner, Object object, ObjectKind kind) {
    if (kind instanceof Form form && form.isOpaque()) {
      return;
    }
    boolean hashed = kind instanceof Form form && form.isHashed();
    if (hashed
        && object instanceof Map<?, ?> map
        && map.keySet().stream().allMatch(Forms::isLiteral)) {
      map.forEach(
          (key, value) ->
              find(Checksums.ofLiteral(owner.key(), key), value, owner.isState(), owner.counts()));
      return;
    }
    if (hashed && version != KeyVersion.FIRST) {
      findEntries(owner, object);
      return;
    }
    int index = 0;
    for (Object part : hashed ? Fingerprint.inFixedOrder(object) : kind.partsOf(object)) {
      find(Fingerprint.combine(owner.key(), index++), part, owner.isState(), owner.counts());
    }
  }

  /**
   * An entry is named by what it holds. Those that look alike wait for better paths to be found.
   */
  private void findEntries(Origin owner, Object table) {
    Map<Long, List<List<?>>> byHash = new TreeMap<>();
    for (List<?> entry : CollectionContents.entriesOf(table, Shape.contentsOf(table))) {
      byHash.computeIfAbsent(entryHash.of(entry), first -> new ArrayList<>(1)).add(entry);
    }
    byHash.forEach(
        (look, alike) -> {
          long key = Fingerprint.combine(owner.key(), look);
          if (alike.size() == 1) {
            findAlike(owner, key, alike, part -> true);
            return;
          }
          Predicate<@Nullable Object> isState =
              part -> owner.isState() && part != null && canChange(part.getClass());
          tiesInState.add(() -> findAlike(owner, key, alike, isState));
          ties.add(() -> findAlike(owner, key, alike, isState.negate()));
        });
  }

  private void findAlike(
      Origin owner, long key, List<List<?>> entries, Predicate<@Nullable Object> wanted) {
    entries.sort(Comparator.comparingLong(this::keysSoFar));
    int index = 0;
    for (List<?> entry : entries) {
      for (Object part : entry) {
        long place = Fingerprint.combine(key, index++);
        if (wanted.test(part)) {
          find(place, part, owner.isState(), owner.counts());
        }
      }
    }
  }

  private long keysSoFar(List<?> entry) {
    long keys = 0;
    for (Object part : entry) {
      Origin origin = byObject.get(part);
      keys = Fingerprint.combine(keys, origin == null ? 0 : origin.key());
    }
    return keys;
  }

  private void find(long key, @Nullable Object part, boolean isState, boolean counts) {
    if (part == null || Forms.isLiteral(part)) {
      hash += counts ? Checksums.ofLiteral(key, part) : 0;
    } else {
      meet(new Origin(part, key, isState && canChange(part.getClass()), counts));
    }
    if (part instanceof Enum<?> constant) {
      classes.meet(constant.getDeclaringClass());
    }
  }

  private void meet(Origin origin) {
    if (origin.isState()) {
      enrol(origin);
    } else if (!Forms.isLiteral(origin.object())) {
      shared.add(origin);
    }
  }

  boolean canChange(Class<?> type) {
    return changes.computeIfAbsent(type, version::canChange);
  }
}
