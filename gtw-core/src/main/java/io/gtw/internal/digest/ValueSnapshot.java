package io.gtw.internal.digest;

import io.gtw.internal.digest.Decomposer.View;
import io.gtw.internal.memory.LongStack;
import io.gtw.internal.reflect.Primitive;
import io.gtw.internal.state.ObjectPath;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Records each value that goes into a {@link Fingerprint}, so that a change can be named. */
public final class ValueSnapshot {
  private final LongStack values = new LongStack();
  private final View view;
  private int compared;
  private @Nullable String difference;

  private ValueSnapshot(
      Object root, View view, Consumer<Object> onObject, BiConsumer<Object, String> onShared) {
    this.view = view;
    Fingerprint.Listener recorder =
        new Fingerprint.Listener() {
          @Override
          public void value(
              ObjectPath owner, Object label, Class<?> type, long bits, @Nullable Object value) {
            values.push(bits);
          }

          @Override
          public void shared(ObjectPath owner, Object label, Object part) {
            onShared.accept(
                part, ObjectPath.nameOf(root.getClass()) + owner.path() + ObjectPath.step(label));
          }
        };
    new Fingerprint(onObject, recorder, view).of(root);
  }

  /**
   * Records an LP's state.
   *
   * @param onObject sees each object of the state
   * @param onShared sees each shared object that the state refers to, with the path to it
   */
  public static ValueSnapshot ofState(
      Object lp, Consumer<Object> onObject, BiConsumer<Object, String> onShared) {
    return new ValueSnapshot(lp, View.STATE, onObject, onShared);
  }

  /** Records data that is no LP's state, with whatever is shared within it. */
  public static ValueSnapshot ofData(Object data, Consumer<Object> onObject) {
    return new ValueSnapshot(data, View.DATA, onObject, (part, path) -> {});
  }

  /** How many values it holds, which is what a comparison costs. */
  public int size() {
    return values.size();
  }

  /** Names the first value that differs now, as in {@code .queue.size is 4, not 3}; or null. */
  public @Nullable String differenceIn(Object object) {
    compared = 0;
    difference = null;
    new Fingerprint(seen -> {}, this::compare, view).of(object);
    return difference == null && compared < values.size() ? " has lost parts" : difference;
  }

  private void compare(
      ObjectPath owner, Object label, Class<?> type, long bits, @Nullable Object value) {
    if (difference == null && (compared >= values.size() || values.get(compared) != bits)) {
      String now = type.isPrimitive() ? show(type, bits) : String.valueOf(value);
      boolean knowsBefore = type.isPrimitive() && compared < values.size();
      difference =
          owner.path()
              + ObjectPath.step(label)
              + (knowsBefore
                  ? " is " + now + ", not " + show(type, values.get(compared))
                  : " has changed to " + now);
    }
    compared++;
  }

  private static String show(Class<?> type, long bits) {
    return String.valueOf(type == char.class ? bits : Primitive.of(type).box(bits));
  }
}
