package io.gtw.internal.digest;

import io.gtw.internal.memory.LongStack;
import io.gtw.internal.reflect.Primitive;
import io.gtw.internal.state.ObjectPath;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Records each value that goes into a {@link Fingerprint}, so that a change can be named. */
public final class ValueSnapshot {
  private final LongStack values = new LongStack();
  private final boolean withShared;
  private int compared;
  private @Nullable String difference;

  private ValueSnapshot(boolean withShared) {
    this.withShared = withShared;
  }

  /**
   * Records an LP's state.
   *
   * @param onObject sees each object of the state
   * @param onShared sees each shared object that the state refers to, with the path to it
   */
  public static ValueSnapshot ofState(
      Object lp, Consumer<Object> onObject, BiConsumer<Object, String> onShared) {
    ValueSnapshot snapshot = new ValueSnapshot(false);
    Fingerprint.Listener recorder =
        new Fingerprint.Listener() {
          @Override
          public void value(
              ObjectPath owner, Object label, Class<?> type, long bits, @Nullable Object value) {
            snapshot.values.push(bits);
          }

          @Override
          public void shared(ObjectPath owner, Object label, Object part) {
            onShared.accept(
                part, ObjectPath.nameOf(lp.getClass()) + owner.path() + ObjectPath.step(label));
          }
        };
    new Fingerprint(onObject, recorder, false).of(lp);
    return snapshot;
  }

  /** Records data that is no LP's state, with whatever is shared within it. */
  public static ValueSnapshot ofData(Object data, Consumer<Object> onObject) {
    ValueSnapshot snapshot = new ValueSnapshot(true);
    new Fingerprint(onObject, (owner, label, type, bits, value) -> snapshot.values.push(bits), true)
        .of(data);
    return snapshot;
  }

  /** How many values it holds, which is what a comparison costs. */
  public int size() {
    return values.size();
  }

  /** Names the first value that differs now, as in {@code .queue.size is 4, not 3}; or null. */
  public @Nullable String differenceIn(Object object) {
    compared = 0;
    difference = null;
    new Fingerprint(seen -> {}, this::compare, withShared).of(object);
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
