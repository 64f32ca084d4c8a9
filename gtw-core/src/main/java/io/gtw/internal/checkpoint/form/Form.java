package io.gtw.internal.checkpoint.form;

import io.gtw.internal.jdk.Trusted;
import io.gtw.internal.state.Slot;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A kind that a file knows by what it means, whatever fields this JDK gives it.
 *
 * @param isFilled whether the maker's result is moved into a shell, field by field. That runs no
 *     method of a subclass, and keeps the identity of an object that the factory made.
 * @param isHashed whether its order may differ from one JVM to the next
 * @param isOpaque whether its parts are no origins: a fresh one may hold the time of day, or the
 *     JVM's own objects
 * @param settler ties a filled object to others that may have been filled after it
 */
public record Form(
    List<String> description,
    Class<?> type,
    boolean isFilled,
    boolean isHashed,
    boolean isOpaque,
    Function<Object, List<?>> splitter,
    Function<Parts, Object> maker,
    BiConsumer<Object, Parts> settler)
    implements ObjectKind {

  public static <T> Form built(
      String name, Class<T> type, Function<T, List<?>> splitter, Function<Parts, Object> maker) {
    Function<Object, List<?>> split = splitter.compose(type::cast);
    return new Form(List.of(name), type, false, false, false, split, maker, (object, parts) -> {});
  }

  static <T> Form filled(
      String name, Class<T> type, Function<T, List<?>> splitter, Function<Parts, Object> maker) {
    return built(name, type, splitter, maker).filled();
  }

  /** For a class whose objects stand for one value each, which is then their only part. */
  static <T, V> Form converted(
      String name, Class<T> type, Function<T, V> toValue, Function<V, Object> fromValue) {
    return built(
        name, type, object -> List.of(toValue.apply(object)), p -> fromValue.apply(p.take()));
  }

  /** For a class that shows its state through no method. Only the values go into the file. */
  static Form ofFields(String name, Class<?> type, String... fields) {
    return ofFields(name, type, () -> Trusted.instantiate(type), List.of(fields));
  }

  /** The fields that are not listed get the values that they have in a blank object. */
  static Form ofFields(String name, Class<?> type, Supplier<Object> blank, List<String> fields) {
    return filled(
        name,
        type,
        object -> {
          requireNothingBut(fields, object, type, blank);
          return Fields.readAll(object, fields);
        },
        parts -> Fields.writeAll(blank.get(), fields, parts));
  }

  /** For a class whose other fields are set later, or served only its constructor. */
  static Form ofSomeFields(String name, Class<?> type, List<String> fields) {
    return filled(
        name,
        type,
        object -> Fields.readAll(object, fields),
        parts -> Fields.writeAll(Trusted.instantiate(type), fields, parts));
  }

  /** A later JDK may add a setting, as it did for views that run backwards. */
  private static void requireNothingBut(
      List<String> listed, Object object, Class<?> type, Supplier<Object> blank) {
    for (Slot slot : Fields.allOf(type)) {
      if (!listed.contains(slot.name())
          && slot.field.getType().isPrimitive()
          && !Modifier.isTransient(slot.field.getModifiers())
          && !Objects.equals(slot.get(object), slot.get(blank.get()))) {
        throw Unsavable.of(type);
      }
    }
  }

  Form filled() {
    return new Form(description, type, true, isHashed, isOpaque, splitter, maker, settler);
  }

  Form hashed() {
    return new Form(description, type, isFilled, true, isOpaque, splitter, maker, settler);
  }

  Form opaque() {
    return new Form(description, type, isFilled, isHashed, true, splitter, maker, settler);
  }

  public Form describedAs(String... words) {
    return new Form(List.of(words), type, isFilled, isHashed, isOpaque, splitter, maker, settler);
  }

  Form settledBy(BiConsumer<Object, Parts> step) {
    return new Form(description, type, isFilled, isHashed, isOpaque, splitter, maker, step);
  }

  /** With further parts after its own, which a step applies to what the maker has made. */
  Form followedBy(Function<Object, List<?>> more, BiConsumer<Object, Parts> step) {
    Function<Object, List<?>> split =
        object ->
            Stream.concat(splitter.apply(object).stream(), more.apply(object).stream()).toList();
    Function<Parts, Object> make =
        parts -> {
          Object made = maker.apply(parts);
          step.accept(made, parts);
          return made;
        };
    return new Form(description, type, isFilled, isHashed, isOpaque, split, make, settler);
  }

  /** An object of a subclass as one of this very class, so that no method of the model's runs. */
  public Object plain(Object object) {
    return object.getClass() == type || !isFilled()
        ? object
        : Fields.copy(type, object, Trusted.instantiate(type));
  }

  @Override
  public List<?> partsOf(Object object) {
    return splitter.apply(object);
  }

  @Override
  public @Nullable Object shell(int parts) {
    return isFilled() ? Trusted.instantiate(type) : null;
  }

  @Override
  public Object complete(@Nullable Object shell, List<@Nullable Object> parts) {
    Object made = maker.apply(new Parts(parts));
    if (shell == null) {
      return made;
    }
    Fields.copy(type, made, shell);
    for (Slot slot : Fields.allOf(type)) {
      Object value = slot.get(made);
      if (value != null && value.getClass().getNestHost() == type) {
        redirect(value, made, shell);
      }
    }
    return shell;
  }

  /** Ties a completed object to its parts, once all objects are complete. */
  public void settle(Object object, List<@Nullable Object> parts) {
    settler.accept(object, new Parts(parts));
  }

  /** An object of an inner class must follow its outer one into the shell. */
  private static void redirect(Object inner, Object made, Object shell) {
    for (Slot slot : Fields.allOf(inner.getClass())) {
      if (slot.field.isSynthetic() && slot.get(inner) == made) {
        slot.set(inner, shell);
      }
    }
  }
}
