package io.gtw.internal.launch;

import io.gtw.internal.checkpoint.Checksums;
import io.gtw.internal.checkpoint.ModelClasses;
import io.gtw.internal.state.Mutability;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Hashes of all that a model builds from.
 *
 * @param hashes under keys such as {@code class Airport}, {@code parameter gates} and {@code input
 *     timetable 0}
 * @param files the file behind each key of an input
 */
public record ModelHashes(Map<String, Long> hashes, Map<String, Path> files) {
  public static final ModelHashes NONE = new ModelHashes(Map.of(), Map.of());

  public static ModelHashes of(Object model, Class<? extends Annotation> parameter) {
    ModelHashes facts = new ModelHashes(new TreeMap<>(), new HashMap<>());
    ModelClasses classes = new ModelClasses();
    classes.meet(model.getClass());
    classes.hashes().forEach((name, hash) -> facts.hashes.put("class " + name, hash));
    for (Field field : Mutability.fieldsOf(model.getClass())) {
      if (field.isAnnotationPresent(parameter)) {
        Object value = valueOf(field, model);
        facts.add(
            field.getName(),
            value instanceof List<?> many ? many : Collections.singletonList(value));
      }
    }
    return facts;
  }

  private static @Nullable Object valueOf(Field field, Object model) {
    try {
      field.setAccessible(true);
      return field.get(model);
    } catch (IllegalAccessException e) {
      throw new BadInput("the parameter " + field.getName() + " cannot be read", e);
    }
  }

  private void add(String parameter, List<?> values) {
    long hash = 0;
    for (int i = 0; i < values.size(); i++) {
      Object value = values.get(i);
      // A file may move; what it holds may not change.
      hash = Checksums.ofLiteral(hash, value instanceof Path ? "a file" : value);
      if (value instanceof Path file) {
        addInput("input " + parameter + " " + i, file);
      }
    }
    hashes.put("parameter " + parameter, hash);
  }

  private void addInput(String key, Path file) {
    files.put(key, file);
    try {
      hashes.put(key, Checksums.ofFile(file));
    } catch (IOException e) {
      // It is a pipe or an output, or else the model will say what is wrong with it.
    }
  }

  /** The hashes, but for those of files that the run itself writes. */
  Map<String, Long> without(Collection<Path> outputs) {
    Map<String, Long> kept = new TreeMap<>(hashes);
    kept.keySet().removeIf(key -> files.containsKey(key) && outputs.contains(files.get(key)));
    return kept;
  }

  Optional<String> changeSince(Map<String, Long> recorded) {
    // A class that is no longer reached is the effect of a change in one that is.
    return recorded.keySet().stream()
        .filter(key -> !Objects.equals(recorded.get(key), hashes.get(key)))
        .min(Comparator.comparing(key -> !hashes.containsKey(key)))
        .map(this::describeChange);
  }

  private String describeChange(String key) {
    if (!files.containsKey(key)) {
      return "the " + key + " has changed since it was written";
    }
    String fault = hashes.containsKey(key) ? "has changed since it was written" : "cannot be read";
    return "the input file " + files.get(key) + " " + fault;
  }
}
