package io.gtw.internal.checkpoint;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The JDK's classes that a checkpoint can hold. A name, once given, keeps its meaning for ever. */
final class Forms {
  private static final Map<Class<?>, Form> BY_CLASS = new HashMap<>();
  private static final Map<List<String>, Form> BY_DESCRIPTION = new HashMap<>();

  /** Each stands for classes that the JDK keeps to itself. */
  private static final List<Class<?>> FAMILIES = List.of(Path.class, Charset.class, ZoneId.class);

  static {
    for (List<Form> forms : List.of(ValueForms.all(), CollectionForms.all(), HashTables.all())) {
      for (Form form : forms) {
        BY_CLASS.put(form.type(), form);
        BY_DESCRIPTION.put(form.description(), form);
      }
    }
  }

  private Forms() {}

  static @Nullable Form of(Class<?> type) {
    Class<?> family =
        FAMILIES.stream().filter(each -> each.isAssignableFrom(type)).findFirst().orElse(type);
    return BY_CLASS.get(family);
  }

  static @Nullable Form described(List<String> description) {
    return BY_DESCRIPTION.get(description);
  }
}
