package io.gtw.loader.internal.model;

import io.gtw.internal.digest.ValueSnapshot;
import io.gtw.internal.state.Mutability;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Warns when a static field that a sweep's runs share changes. Any thread may call it. */
final class StaticFieldMonitor {
  /** The values that may be compared for each run and field, on average. */
  private static final int ALLOWANCE = 10_000;

  private final Map<Field, ValueSnapshot> watched = new LinkedHashMap<>();

  /** To read these before the first run could give them other values than the run would. */
  private final List<Field> deferred = new ArrayList<>();

  private long checks;

  /** It must be made before any of the model's code runs. */
  StaticFieldMonitor(ReachableClasses reach, Predicate<Field> isShared) {
    for (Field field : reach.changeable().stream().filter(isShared).toList()) {
      if (reach.startsFromState(field.getDeclaringClass())) {
        deferred.add(field);
      } else {
        watch(field);
      }
    }
  }

  /**
   * After a run. A large value is compared only after the last run, after runs 1, 2, 4 and so on,
   * and as often as the allowance permits.
   */
  synchronized void check(boolean last, Consumer<String> warnings) {
    checks++;
    for (Map.Entry<Field, ValueSnapshot> each : new LinkedHashMap<>(watched).entrySet()) {
      Field field = each.getKey();
      ValueSnapshot before = each.getValue();
      boolean due =
          last || Long.bitCount(checks) == 1 || checks % (1 + before.size() / ALLOWANCE) == 0;
      if (due && differs(field, before)) {
        watched.remove(field);
        warnings.accept(
            ("the static field %s.%s changed during the sweep, and its runs share it, so one may"
                    + " alter the results of another. Make it a field of the model or of an LP")
                .formatted(field.getDeclaringClass().getSimpleName(), field.getName()));
      }
    }
    deferred.forEach(this::watch);
    deferred.clear();
  }

  private void watch(Field field) {
    try {
      field.setAccessible(true);
      watched.put(field, ValueSnapshot.ofData(boxed(field), part -> {}));
    } catch (IllegalAccessException | RuntimeException | LinkageError e) {
      // Its class is closed to us, or cannot be initialised, or it holds what has no value.
    }
  }

  private static boolean differs(Field field, ValueSnapshot before) {
    try {
      return before.differenceIn(boxed(field)) != null;
    } catch (IllegalAccessException | RuntimeException e) {
      // It could be read before, so another run is changing it now.
      return true;
    }
  }

  /** A snapshot records only the name of an enum constant, so its fields are listed too. */
  private static @Nullable Object[] boxed(Field field) throws IllegalAccessException {
    Object value = field.get(null);
    List<@Nullable Object> parts = new ArrayList<>();
    parts.add(value);
    if (field.isEnumConstant()) {
      for (Field part : Mutability.fieldsOf(value.getClass())) {
        if (part.getDeclaringClass() != Enum.class) {
          part.setAccessible(true);
          parts.add(part.get(value));
        }
      }
    }
    return parts.toArray();
  }
}
