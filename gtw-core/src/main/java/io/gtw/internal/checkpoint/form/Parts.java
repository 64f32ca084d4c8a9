package io.gtw.internal.checkpoint.form;

import io.gtw.internal.state.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The parts of an object that is being put together, to be taken in order. */
public final class Parts {
  private final List<@Nullable Object> all;
  private int taken;

  public Parts(List<@Nullable Object> all) {
    this.all = all;
  }

  /** Some settings, and then the elements of a collection or the keys and values of a map. */
  public static List<?> of(Object container, @Nullable Object... settings) {
    List<@Nullable Object> parts = new ArrayList<>(Arrays.asList(settings));
    parts.addAll(Shape.contentsOf(container));
    return parts;
  }

  public @Nullable Object next() {
    return all.get(taken++);
  }

  /** The caller's type is checked where it uses the result. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  public <T> T take() {
    return (T) Objects.requireNonNull(next());
  }

  public List<@Nullable Object> rest() {
    return all.subList(taken, all.size());
  }

  <C extends Collection<Object>> C addedTo(C collection) {
    rest().forEach(collection::add);
    return collection;
  }

  <M extends Map<Object, Object>> M putIn(M map) {
    while (taken < all.size()) {
      map.put(next(), next());
    }
    return map;
  }
}
