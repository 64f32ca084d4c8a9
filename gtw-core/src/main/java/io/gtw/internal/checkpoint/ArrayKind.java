package io.gtw.internal.checkpoint;

import io.gtw.internal.checkpoint.form.ObjectKind;
import java.lang.reflect.Array;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An array, whose parts are its elements. */
record ArrayKind(Class<?> type) implements ObjectKind {
  @Override
  public List<String> description() {
    return List.of("array", type.getName());
  }

  @Override
  public List<?> partsOf(Object array) {
    return new AbstractList<@Nullable Object>() {
      @Override
      public @Nullable Object get(int index) {
        return Array.get(array, index);
      }

      @Override
      public int size() {
        return Array.getLength(array);
      }
    };
  }

  @Override
  public Object shell(int parts) {
    return Array.newInstance(type.getComponentType(), parts);
  }

  @Override
  public void link(Object shell, int index, @Nullable Object part) {
    Array.set(shell, index, part);
  }

  @Override
  public Object complete(@Nullable Object shell, List<@Nullable Object> parts) {
    return Objects.requireNonNull(shell);
  }
}
