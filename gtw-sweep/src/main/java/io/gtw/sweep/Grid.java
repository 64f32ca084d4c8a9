package io.gtw.sweep;

import io.gtw.InputException;
import io.gtw.loader.internal.model.ModelParameter;
import io.gtw.loader.internal.model.ModelType;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The values of a sweep's parameters. A value is held as its words, one unless the parameter is a
 * list, and always in one spelling, so that {@code 1e3} and {@code 1000} are the same sweep.
 */
record Grid(Map<String, List<String>> fixed, List<Axis> axes) implements Serializable {
  record Axis(String name, List<List<String>> values) implements Serializable {}

  Grid() {
    this(Map.of(), List.of());
  }

  Grid fixing(ModelType type, String name, Object value) {
    ModelParameter parameter = unused(type, name);
    Map<String, List<String>> more = new TreeMap<>(fixed);
    more.put(parameter.name(), parameter.words(value));
    return new Grid(more, axes);
  }

  Grid varying(ModelType type, String name, Collection<?> values) {
    ModelParameter parameter = unused(type, name);
    Set<List<String>> distinct = new LinkedHashSet<>();
    for (Object value : values) {
      if (!distinct.add(parameter.words(value))) {
        throw new InputException("the sweep has %s=%s twice".formatted(name, value));
      }
    }
    if (distinct.isEmpty()) {
      throw new InputException("the sweep varies " + name + " over no values");
    }
    List<Axis> more = new ArrayList<>(axes);
    more.add(new Axis(parameter.name(), List.copyOf(distinct)));
    return new Grid(fixed, more);
  }

  /** The number of points, which may be too large for any whole type. */
  double size() {
    return axes.stream().mapToDouble(axis -> axis.values.size()).reduce(1, (a, b) -> a * b);
  }

  /** The varied parameters at a point, as a table shows them. */
  Map<String, String> values(int point) {
    Map<String, String> values = new LinkedHashMap<>();
    varied(point).forEach((name, words) -> values.put(name, String.join(",", words)));
    return values;
  }

  /** All that is given at a point, as {@link ModelType#with} takes it. */
  Map<String, List<String>> options(int point) {
    Map<String, List<String>> options = new TreeMap<>();
    fixed.forEach((name, words) -> options.put("--" + name, words));
    varied(point).forEach((name, words) -> options.put("--" + name, words));
    return options;
  }

  /** A few points among which every value occurs: those along each axis from the first. */
  List<Integer> edges() {
    List<Integer> edges = new ArrayList<>(List.of(0));
    int stride = (int) size();
    for (Axis axis : axes) {
      stride /= axis.values.size();
      for (int step = 1; step < axis.values.size(); step++) {
        edges.add(step * stride);
      }
    }
    return edges;
  }

  private Map<String, List<String>> varied(int point) {
    Map<String, List<String>> varied = new LinkedHashMap<>();
    int stride = (int) size();
    for (Axis axis : axes) {
      stride /= axis.values.size();
      varied.put(axis.name, axis.values.get(point / stride % axis.values.size()));
    }
    return varied;
  }

  private ModelParameter unused(ModelType type, String name) {
    ModelParameter parameter = type.parameter(name);
    if (fixed.containsKey(parameter.name())
        || axes.stream().anyMatch(axis -> axis.name.equals(parameter.name()))) {
      throw new InputException("the sweep is given " + name + " twice; set it or vary it, once");
    }
    return parameter;
  }
}
