package io.gtw.internal.check;

import io.gtw.internal.digest.ValueSnapshot;
import io.gtw.internal.state.Backup;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Detects, for {@code gtw check}, changes to the model's static fields and shared objects. A small
 * one is compared after each event that can reach it. A large one is compared less often, and a
 * change is then known to lie in a range of events, which a second run goes through one by one.
 */
public final class SharedDataMonitor {
  /** The values that may be compared for each event and watched thing. */
  private static final int ALLOWANCE = 400;

  /**
   * A change.
   *
   * @param since the first event that can have made it
   */
  public record Change(String what, long since) {}

  /** One watched thing. */
  public final class Item {
    private final String name;
    private final Supplier<@Nullable Object> value;
    private final ValueSnapshot snapshot;
    private final @Nullable Backup backup;
    private long credit;
    private long firstUnchecked = -1;

    private Item(String name, Supplier<@Nullable Object> value) {
      this.name = name;
      this.value = value;
      snapshot = ValueSnapshot.ofData(boxed(), unmet::add);
      backup = snapshot.size() > ALLOWANCE ? new Backup(value.get()) : null;
    }

    private @Nullable Object[] boxed() {
      return new @Nullable Object[] {value.get()};
    }

    private @Nullable Change look(long event, boolean regardless) {
      firstUnchecked = firstUnchecked < 0 ? event : firstUnchecked;
      credit += ALLOWANCE;
      if (credit < snapshot.size() && !regardless) {
        return null;
      }
      String difference = snapshot.differenceIn(boxed());
      if (difference != null) {
        if (backup != null) {
          // The second run must find it as the first did, or the same write would change nothing.
          backup.restore();
        }
        return new Change(name + difference.replaceFirst("^\\[0]", ""), firstUnchecked);
      }
      credit = 0;
      firstUnchecked = -1;
      return null;
    }
  }

  private final ModelCode code = new ModelCode(this::watchStatics);
  private final List<Item> statics = new ArrayList<>();
  private final IdentityHashMap<Object, Item> shared = new IdentityHashMap<>();
  private final List<Item> all = new ArrayList<>();
  private final Deque<Object> unmet = new ArrayDeque<>();

  public ModelCode code() {
    return code;
  }

  /** Takes in an object that a handler can reach, and so watches the statics of its code. */
  public void meet(Object object) {
    unmet.add(object);
    while (!unmet.isEmpty()) {
      code.meet(unmet.remove());
    }
  }

  /** What could make runs differ, though no difference was seen. */
  public List<String> warnings() {
    return code.outsideCalls().stream()
        .map(call -> call + ". It made no difference in this run, but could in another.")
        .toList();
  }

  /** Watches a shared object. */
  public Item shared(Object object, String path) {
    Item item = shared.get(object);
    if (item == null) {
      item = new Item("a shared object: " + path, () -> object);
      shared.put(object, item);
      all.add(item);
      meet(object);
    }
    return item;
  }

  /** Looks at the static fields and at some shared objects after an event. */
  public @Nullable Change after(long event, List<Item> reachable, boolean regardless) {
    Change change = firstAmong(statics, event, regardless);
    return change != null ? change : firstAmong(reachable, event, regardless);
  }

  /** Looks at everything. */
  public @Nullable Change finallyAfter(long event) {
    return firstAmong(all, event, true);
  }

  private static @Nullable Change firstAmong(List<Item> items, long event, boolean regardless) {
    for (Item item : items) {
      Change change = item.look(event, regardless);
      if (change != null) {
        return change;
      }
    }
    return null;
  }

  private void watchStatics(Class<?> type) {
    for (Field field : type.getDeclaredFields()) {
      boolean isFinal = Modifier.isFinal(field.getModifiers());
      if (field.isSynthetic() || (isFinal && field.getType().isPrimitive())) {
        continue;
      }
      if (Modifier.isStatic(field.getModifiers())) {
        watchField(type.getSimpleName(), field, null);
      } else if (type.isEnum()) {
        for (Object constant : type.getEnumConstants()) {
          watchField(type.getSimpleName() + "." + constant, field, constant);
        }
      }
    }
  }

  private void watchField(String owner, Field field, @Nullable Object instance) {
    try {
      field.setAccessible(true);
      Item item =
          new Item(
              "a static field: " + owner + "." + field.getName(),
              () -> StaticFields.read(field, instance));
      statics.add(item);
      all.add(item);
    } catch (InaccessibleObjectException | LinkageError e) {
      // The class is closed to us, or cannot be initialised and so cannot be written either.
    }
  }
}
