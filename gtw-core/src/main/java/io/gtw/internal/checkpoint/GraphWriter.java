package io.gtw.internal.checkpoint;

import io.gtw.internal.checkpoint.form.MapEntryForms;
import io.gtw.internal.checkpoint.form.ObjectKind;
import io.gtw.internal.checkpoint.form.Unsavable;
import io.gtw.internal.reflect.Primitive;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Writes all that some objects reach, breadth first, each object once. It splits objects by their
 * {@link ObjectKind} and not as the digest does, since a file must also hold what is needed to
 * rebuild them, such as a hash table's capacity.
 */
final class GraphWriter {
  static final int NULL = 'N';
  static final int TEXT = 'T';
  static final int OBJECT = 'O';

  private static final int MOST_STEPS_SHOWN = 12;

  /** An object, and where it was first found: in a part of another, or if none among the roots. */
  private record Found(Object object, @Nullable Found owner, int part) {}

  private final Sink sink;
  private final Origins origins;
  private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
  private final IdentityHashMap<ObjectKind, Integer> kindNumbers = new IdentityHashMap<>();
  private final Queue<Found> work = new ArrayDeque<>();

  private List<?> roots = List.of();
  private IntFunction<String> nameOfRoot = String::valueOf;
  private @Nullable HeldState heldState;

  GraphWriter(Sink sink, Origins origins) {
    this.sink = sink;
    this.origins = origins;
  }

  /**
   * Writes the graph.
   *
   * @param nameOfRoot says what a root is, by its index, if something in it cannot be written
   */
  void write(List<?> roots, IntFunction<String> nameOfRoot) {
    this.roots = roots;
    this.nameOfRoot = nameOfRoot;
    writeParts(roots, null);
    for (Found next; (next = work.poll()) != null; ) {
      try {
        writeObject(next);
      } catch (Unsavable e) {
        throw new Unsavable(pathTo(next) + " " + e.getMessage());
      }
    }
  }

  private void writeObject(Found found) {
    Object object = found.object();
    Origins.Origin origin = origins.of(object);
    boolean written =
        origin == null
            || origin.isState()
            || (origins.canChange(object.getClass()) && heldState().contains(object));
    ObjectKind kind = written ? origins.kinds.of(object.getClass()) : ObjectKinds.KEPT;
    Integer known = kindNumbers.putIfAbsent(kind, kindNumbers.size());
    sink.number(known == null ? -1 : known);
    if (known == null) {
      sink.list(kind.description(), sink::text);
    }
    sink.flag(origin != null);
    if (origin != null) {
      sink.word(origin.key());
    }
    List<?> parts = kind.partsOf(object);
    if (written && MapEntryForms.isNode(object) && heldState().mapOf(object) != null) {
      parts = Arrays.asList(parts.get(0), parts.get(1), heldState().mapOf(object));
    }
    if (written) {
      examine(found, parts);
    }
    if (kind instanceof ArrayKind array && array.type().getComponentType().isPrimitive()) {
      Primitive element = Primitive.of(array.type().getComponentType());
      sink.list(parts, part -> sink.primitive(element, part));
    } else {
      writeParts(parts, found);
    }
  }

  private HeldState heldState() {
    if (heldState == null) {
      heldState = new HeldState(roots, origins);
    }
    return heldState;
  }

  private void examine(Found found, List<?> parts) {
    Object object = found.object();
    origins.warnings.examine(object, () -> pathTo(found));
    for (int i = 0; i < parts.size() && (object instanceof Map || object instanceof Set); i++) {
      Object part = parts.get(i);
      if (part != null
          && CachedHashes.isPossibleIn(part.getClass())
          && (origins.of(part) == null || origins.isState(part))) {
        Found key = new Found(part, found, i);
        origins.warnings.examineInTable(part, () -> pathTo(key));
      }
    }
  }

  private void writeParts(List<?> parts, @Nullable Found owner) {
    sink.number(parts.size());
    for (int i = 0; i < parts.size(); i++) {
      Object part = parts.get(i);
      Primitive primitive = part == null ? null : Primitive.find(part.getClass());
      if (part == null) {
        sink.octet(NULL);
      } else if (primitive != null) {
        sink.octet(primitive.tag);
        sink.primitive(primitive, part);
      } else if (part instanceof String text) {
        sink.octet(TEXT);
        sink.text(text);
      } else {
        Integer known = numbers.putIfAbsent(part, numbers.size());
        sink.octet(OBJECT);
        sink.number(known == null ? -1 : known);
        if (known == null) {
          work.add(new Found(part, owner, i));
        }
      }
    }
  }

  private String pathTo(Found end) {
    Deque<String> steps = new ArrayDeque<>();
    Found at = end;
    for (Found owner = at.owner(); owner != null; at = owner, owner = at.owner()) {
      if (steps.size() < MOST_STEPS_SHOWN) {
        steps.push(origins.kinds.of(owner.object().getClass()).step(at.part()));
      } else if (steps.size() == MOST_STEPS_SHOWN) {
        steps.push("...");
      }
    }
    String type = at.object().getClass().getSimpleName();
    return "in " + nameOfRoot.apply(at.part()) + ", " + type + String.join("", steps);
  }
}
