package io.gtw.loader.internal.model;

import io.gtw.InputException;
import io.gtw.Model;
import io.gtw.Parameter;
import io.gtw.loader.internal.text.Format;
import io.gtw.loader.internal.text.KebabCase;
import io.gtw.loader.internal.text.OptionValues;
import io.gtw.loader.internal.text.ValueParser;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A field marked {@link Parameter}: how its option is spelled, explained, read and checked. */
public final class ModelParameter {
  private record Form(String label, Function<String, Object> reader) {}

  private static final Map<Class<?>, Form> FORMS =
      Map.of(
          Integer.class, new Form("N", ValueParser::wholeInt),
          Long.class, new Form("N", ValueParser::wholeLong),
          Double.class, new Form("X", ValueParser::number),
          Boolean.class, new Form("BOOL", ValueParser::truth),
          String.class, new Form("TEXT", text -> text),
          Path.class, new Form("FILE", ModelParameter::path));

  private final Field field;
  private final Parameter declared;
  private final Class<?> valueType;
  private final Form form;

  ModelParameter(Field field) {
    this.field = field;
    this.declared = Objects.requireNonNull(field.getAnnotation(Parameter.class));
    this.valueType = valueType(field);
    Form known =
        valueType.isEnum()
            ? new Form("WORD", OptionValues.of(valueType)::parse)
            : FORMS.get(valueType);
    if (known == null) {
      throw new InputException(
          "the parameter %s is a %s; make it an int, long, double, boolean, String, Path or enum,"
                  .formatted(this, field.getGenericType().getTypeName())
              + " or a List of one");
    }
    if (Modifier.isFinal(field.getModifiers()) || Modifier.isStatic(field.getModifiers())) {
      throw new InputException("the parameter " + this + " must be neither final nor static");
    }
    this.form = known;
    field.setAccessible(true);
  }

  /** Its name on the command line, such as {@code --events-per-lp}. */
  public String option() {
    return "--" + name();
  }

  /** Its option without the dashes. */
  public String name() {
    return KebabCase.hyphenated(field.getName());
  }

  /** Whether its values name files. */
  public boolean isFile() {
    return valueType == Path.class;
  }

  /** Whether its values are numbers. */
  public boolean isNumeric() {
    return Number.class.isAssignableFrom(valueType);
  }

  /** Checks a value, or the text of one, and gives the words that stand for it, in one spelling. */
  public List<String> words(Object value) {
    List<?> parts = value instanceof List<?> many ? many : List.of(value);
    try {
      if (parts.isEmpty() || (parts.size() > 1 && !isList())) {
        throw ValueParser.expected(isList() ? "one value or more" : "one value", value.toString());
      }
      return parts.stream().map(part -> spelled(read(spelled(part)))).toList();
    } catch (IllegalArgumentException e) {
      throw new InputException(option() + ": " + e.getMessage(), e);
    }
  }

  /** What stands for its value in the help. */
  public String label() {
    return form.label();
  }

  /** Whether it takes many values. */
  public boolean isList() {
    return field.getType() == List.class;
  }

  /** Whether the option alone means true. */
  public boolean isFlag() {
    return valueType == Boolean.class && !isList();
  }

  /** Its meaning, its bounds, and its default as a new model holds it. */
  public String help(Model fresh) {
    List<String> notes = new ArrayList<>();
    if (declared.required()) {
      notes.add("required");
    } else if (!spelled(valueIn(fresh)).isEmpty()) {
      notes.add("default " + spelled(valueIn(fresh)));
    }
    if (valueType.isEnum()) {
      notes.add("one of " + OptionValues.of(valueType));
    } else if (!bounds().isEmpty()) {
      notes.add(bounds());
    }
    String meaning = declared.value().replaceFirst("\\.$", "");
    return notes.isEmpty() ? meaning : meaning + " (" + String.join("; ", notes) + ")";
  }

  /** The files that it names in a model. */
  public List<Path> files(Model model) {
    Object value = valueIn(model);
    if (valueType != Path.class || value == null) {
      return List.of();
    }
    List<?> paths = value instanceof List<?> many ? many : List.of(value);
    return paths.stream().map(Path.class::cast).toList();
  }

  /** Makes it name other files in a model. */
  void moveFiles(Model model, UnaryOperator<Path> move) {
    List<Path> files = files(model);
    if (!files.isEmpty()) {
      assign(model, files.stream().map(move).map(Path::toString).toList());
    }
  }

  /** Sets the field from the user's words; with no word, it keeps its default. */
  void assign(Model model, List<String> words) {
    if (words.isEmpty()) {
      if (declared.required()) {
        throw new InputException(option() + " " + label() + " is required: " + declared.value());
      }
      return;
    }
    try {
      List<Object> values = words.stream().map(this::read).toList();
      field.set(model, isList() ? values : values.get(0));
    } catch (IllegalArgumentException | IllegalAccessException e) {
      throw new InputException(option() + ": " + e.getMessage(), e);
    }
  }

  private Object read(String word) {
    Object value = form.reader().apply(word);
    if (value instanceof Number number) {
      double size = number.doubleValue();
      if (size < declared.min() || size <= declared.above() || size > declared.max()) {
        boolean unbounded = Double.isInfinite(size) && size >= declared.min();
        throw ValueParser.expected(unbounded ? "a finite number" : bounds(), word);
      }
    }
    return value;
  }

  private String bounds() {
    List<String> bounds = new ArrayList<>();
    if (declared.min() > Double.NEGATIVE_INFINITY) {
      bounds.add("at least " + Format.exact(declared.min()));
    }
    if (declared.above() > Double.NEGATIVE_INFINITY) {
      bounds.add("more than " + Format.exact(declared.above()));
    }
    if (declared.max() < Double.MAX_VALUE) {
      bounds.add("at most " + Format.exact(declared.max()));
    }
    String finite = String.join(" and ", bounds);
    if (declared.max() > Double.MAX_VALUE && valueType == Double.class) {
      return (finite.isEmpty() ? "a number" : finite) + ", or inf";
    }
    return finite;
  }

  private @Nullable Object valueIn(Model model) {
    try {
      return field.get(model);
    } catch (IllegalAccessException e) {
      throw new InputException("the parameter " + this + " cannot be read", e);
    }
  }

  private static String spelled(@Nullable Object value) {
    if (value instanceof List<?> many) {
      return many.stream().map(ModelParameter::spelled).collect(Collectors.joining(","));
    }
    if (value instanceof Double number) {
      return Format.exact(number);
    }
    return value instanceof Enum<?> constant ? KebabCase.of(constant) : Objects.toString(value, "");
  }

  private static Path path(String text) {
    if (text.isEmpty()) {
      throw ValueParser.expected("the name of a file", text);
    }
    return Path.of(text);
  }

  /** The boxed type of the field, or of its elements. */
  private static Class<?> valueType(Field field) {
    if (field.getType() == List.class
        && field.getGenericType() instanceof ParameterizedType list
        && list.getActualTypeArguments()[0] instanceof Class<?> element) {
      return element;
    }
    return MethodType.methodType(field.getType()).wrap().returnType();
  }

  @Override
  public String toString() {
    return field.getDeclaringClass().getSimpleName() + "." + field.getName();
  }
}
