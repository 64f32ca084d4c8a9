package io.gtw.internal.checkpoint;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A kind that a file knows by what it means, whatever fields this JDK gives it.
 *
 * @param isFilled whether the maker's result is moved into a shell, field by field. That runs no
 *     method of a subclass, and keeps the identity of an object that the factory made.
 * @param isHashed whether its order may differ from one JVM to the next
 */
record Form(
    List<String> description,
    Class<?> type,
    boolean isFilled,
    boolean isHashed,
    Function<Object, List<?>> splitter,
    Function<Parts, Object> maker)
    implements Kind {

  static <T> Form built(
      String name, Class<T> type, Function<T, List<?>> splitter, Function<Parts, Object> maker) {
    return new Form(List.of(name), type, false, false, splitter.compose(type::cast), maker);
  }

  static <T> Form filled(
      String name, Class<T> type, Function<T, List<?>> splitter, Function<Parts, Object> maker) {
    return new Form(List.of(name), type, true, false, splitter.compose(type::cast), maker);
  }

  /** For a class that shows its state through no method. Only the values go into the file. */
  static Form ofFields(String name, Class<?> type, String... fields) {
    List<String> listed = List.of(fields);
    return filled(
        name,
        type,
        object -> {
          requireNothingBut(listed, object, type);
          return listed.stream().map(field -> Cell.named(type, field).get(object)).toList();
        },
        parts -> {
          Object made = Trusted.instantiate(type);
          listed.forEach(field -> Cell.write(made, field, parts.next()));
          return made;
        });
  }

  /** A later JDK may add a setting, as it did for views that run backwards. */
  private static void requireNothingBut(List<String> listed, Object object, Class<?> type) {
    for (Cell cell : Cell.allOf(type)) {
      if (!listed.contains(cell.field.getName())
          && cell.field.getType().isPrimitive()
          && !Modifier.isTransient(cell.field.getModifiers())
          && !Objects.equals(cell.get(object), cell.get(Trusted.instantiate(type)))) {
        throw Unsavable.of(type);
      }
    }
  }

  Form hashed() {
    return new Form(description, type, isFilled, true, splitter, maker);
  }

  Form describedAs(String... words) {
    return new Form(List.of(words), type, isFilled, isHashed, splitter, maker);
  }

  @Override
  public List<?> partsOf(Object object) {
    return splitter.apply(object);
  }

  @Override
  public @Nullable Object shell(int parts) {
    return isFilled ? Trusted.instantiate(type) : null;
  }

  @Override
  public Object complete(@Nullable Object shell, List<@Nullable Object> parts) {
    Object made = maker.apply(new Parts(parts));
    if (shell == null) {
      return made;
    }
    for (Cell cell : Cell.allOf(type)) {
      Object value = cell.get(made);
      cell.set(shell, value);
      if (value != null && value.getClass().getNestHost() == type) {
        redirect(value, made, shell);
      }
    }
    return shell;
  }

  /** An object of an inner class must follow its outer one into the shell. */
  private static void redirect(Object inner, Object made, Object shell) {
    for (Cell cell : Cell.allOf(inner.getClass())) {
      if (cell.field.isSynthetic() && cell.get(inner) == made) {
        cell.set(inner, shell);
      }
    }
  }
}
