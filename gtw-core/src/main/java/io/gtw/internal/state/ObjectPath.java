package io.gtw.internal.state;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An object within an LP's state, and the path of fields and indices that leads to it.
 *
 * @param label the name of the parent's field, or the index among its elements
 */
public record ObjectPath(Object object, @Nullable ObjectPath parent, Object label) {
  private static final int ENDS_SHOWN = 6;

  public static ObjectPath root(Object object, String name) {
    return new ObjectPath(object, null, name);
  }

  public static String nameOf(Class<?> type) {
    String name = type.getSimpleName();
    return name.isEmpty() ? type.getName().substring(type.getName().lastIndexOf('.') + 1) : name;
  }

  public static String step(Object label) {
    return label instanceof Integer ? "[" + label + "]" : "." + label;
  }

  /** As in {@code Airport.gates[3].queue}, with the middle of a very long one left out. */
  public String path() {
    Deque<String> steps = new ArrayDeque<>();
    for (ObjectPath place = this; place != null; place = place.parent) {
      steps.push(place.parent == null ? place.label.toString() : step(place.label));
    }
    List<String> shown = new ArrayList<>(steps);
    if (shown.size() > 2 * ENDS_SHOWN + 1) {
      int hidden = shown.size() - 2 * ENDS_SHOWN;
      shown.subList(ENDS_SHOWN, ENDS_SHOWN + hidden).clear();
      shown.add(ENDS_SHOWN, ".(" + hidden + " more)");
    }
    return String.join("", shown);
  }
}
