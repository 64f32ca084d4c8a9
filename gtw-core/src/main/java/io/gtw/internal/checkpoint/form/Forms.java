package io.gtw.internal.checkpoint.form;

import io.gtw.internal.reflect.Primitive;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The JDK's classes that a checkpoint can hold. A name, once given, keeps its meaning for ever. */
public final class Forms {
  /** Those of the first release, to which none may be added. */
  private static final Map<Class<?>, Form> FIRST = new HashMap<>();

  private static final Map<Class<?>, Form> LATEST = new HashMap<>();
  private static final Map<List<String>, Form> BY_DESCRIPTION = new HashMap<>();

  /** Each stands for classes that the JDK keeps to itself. */
  private static final List<Class<?>> FAMILIES = List.of(Path.class, Charset.class, ZoneId.class);

  static {
    List.of(ValueForms.all(), CollectionForms.all(), HashTableForms.all()).forEach(Forms::enter);
    enter(WrapperForms.of("unmodifiable"));
    enter(WrapperForms.of("synchronized"));
    FIRST.putAll(LATEST);
    List.of(
            WrapperForms.of("checked"),
            List.of(WrapperForms.checkedQueue()),
            ViewForms.all(),
            ListViewForms.all(),
            MapEntryForms.all(),
            HolderForms.all(),
            CalendarForms.all(),
            FormatForms.all())
        .forEach(Forms::enter);
  }

  private Forms() {}

  private static void enter(List<Form> forms) {
    for (Form form : forms) {
      LATEST.put(form.type(), form);
      BY_DESCRIPTION.put(form.description(), form);
    }
  }

  public static @Nullable Form of(Class<?> type) {
    return LATEST.get(familyOf(type));
  }

  public static @Nullable Form ofFirstRelease(Class<?> type) {
    return FIRST.get(familyOf(type));
  }

  private static Class<?> familyOf(Class<?> type) {
    return FAMILIES.stream().filter(each -> each.isAssignableFrom(type)).findFirst().orElse(type);
  }

  /** JDK 17 loads its generators as it does a model's classes. */
  public static boolean isGenerator(Class<?> type) {
    return type.getName().startsWith("jdk.random.");
  }

  public static @Nullable Form described(List<String> description) {
    return BY_DESCRIPTION.get(description);
  }

  /** Whether a value is known by its text or its bits alone, and has no identity to keep. */
  public static boolean isLiteral(@Nullable Object value) {
    return value instanceof String
        || value instanceof Enum
        || (value != null && Primitive.find(value.getClass()) != null);
  }
}
