package io.gtw.internal.checkpoint;

import io.gtw.internal.checkpoint.form.ObjectKind;
import io.gtw.internal.checkpoint.form.Unreadable;
import io.gtw.internal.reflect.Primitive;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what a {@link GraphWriter} wrote. */
final class GraphReader {
  private final Source source;
  private final Origins origins;
  private final List<ObjectKind> kinds = new ArrayList<>();
  private final List<PendingObject> nodes = new ArrayList<>();

  /** Those of shared data that were written, since an LP held them as its state. */
  private final List<PendingObject> shared = new ArrayList<>();

  GraphReader(Source source, Origins origins) {
    this.source = source;
    this.origins = origins;
  }

  /** Gives the roots. The objects that have an origin are the fresh ones, with the saved values. */
  List<@Nullable Object> read() {
    PendingObject roots = new PendingObject();
    roots.kind = new ArrayKind(Object[].class);
    roots.parts = readParts();
    Object[] objects = new Object[roots.parts.length];
    roots.object = objects;
    for (int i = 0; i < nodes.size(); i++) {
      readObject(nodes.get(i));
    }
    shared.forEach(PendingObject::keepIfUnchanged);
    nodes.forEach(PendingObject::linkWhatExists);
    roots.completeAll();
    nodes.forEach(PendingObject::retry);
    nodes.forEach(PendingObject::rehash);
    nodes.forEach(PendingObject::settle);
    return Arrays.asList(objects);
  }

  private void readObject(PendingObject node) {
    int number = source.integer();
    if (number < 0) {
      kinds.add(origins.kinds.described(source.list(source::text)));
    }
    node.kind = kinds.get(number < 0 ? kinds.size() - 1 : number);
    Object origin = source.flag() ? origin(source.word()) : null;
    if (node.kind instanceof ArrayKind array && array.type().getComponentType().isPrimitive()) {
      Primitive element = Primitive.of(array.type().getComponentType());
      int length = source.count();
      node.object = origin != null ? origin : array.shell(length);
      for (int i = 0; i < length; i++) {
        Array.set(node.object, i, source.primitive(element));
      }
      return;
    }
    node.parts = readParts();
    node.object = origin != null ? origin : node.kind.shell(node.parts.length);
    if (origin != null && node.kind != ObjectKinds.KEPT && !origins.isState(origin)) {
      shared.add(node);
    }
  }

  private Object origin(long key) {
    Object origin = origins.withKey(key);
    if (origin == null) {
      throw new Unreadable("it refers to an object that the model's factory no longer makes");
    }
    return origin;
  }

  private @Nullable Object[] readParts() {
    @Nullable Object[] parts = new Object[source.count()];
    for (int i = 0; i < parts.length; i++) {
      int tag = source.octet();
      parts[i] =
          switch (tag) {
            case GraphWriter.NULL -> null;
            case GraphWriter.TEXT -> source.text();
            case GraphWriter.OBJECT -> node(source.integer());
            default -> source.primitive(Primitive.tagged(tag));
          };
    }
    return parts;
  }

  private PendingObject node(int number) {
    if (number < 0) {
      nodes.add(new PendingObject());
    }
    return nodes.get(number < 0 ? nodes.size() - 1 : number);
  }
}
