package io.gtw.internal.checkpoint;

import io.gtw.internal.checkpoint.form.Parts;
import io.gtw.internal.checkpoint.form.Unreadable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a lambda: first its {@code this} or null, since compilers differ in whether they
 * capture that, and then the other values that it captured, less an implied outer instance.
 */
record Captures(Class<?> host, boolean hasThis, List<Class<?>> types, OuterInstances outers) {
  List<?> partsOf(Object lambda) {
    List<?> captured = LambdaForms.captured(lambda);
    List<@Nullable Object> parts = new ArrayList<>();
    parts.add(hasThis() ? captured.get(0) : null);
    for (int i = hasThis() ? 1 : 0; i < types.size(); i++) {
      if (outers.implied(types.get(i), host) == null) {
        parts.add(captured.get(i));
      }
    }
    return parts;
  }

  /** What to capture here. */
  List<?> from(Parts parts) {
    Object self = parts.next();
    List<@Nullable Object> captured = new ArrayList<>();
    Iterator<@Nullable Object> rest = parts.rest().iterator();
    for (Class<?> type : types) {
      Object known = captured.isEmpty() && hasThis() ? self : outers.implied(type, host);
      if (known == null && (!rest.hasNext() || (captured.isEmpty() && hasThis()))) {
        throw Unreadable.recompiled("the lambdas of " + host.getName());
      }
      captured.add(known != null ? known : rest.next());
    }
    if (rest.hasNext()) {
      throw Unreadable.recompiled("the lambdas of " + host.getName());
    }
    return captured;
  }
}
