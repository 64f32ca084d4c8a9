package io.gtw.internal.checkpoint.form;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the objects of one class are taken apart and put together. Most are filled: the object exists
 * before its parts, so it may lie on a cycle. The others are built from parts that exist already.
 */
public interface ObjectKind {
  /** The words by which a file names it. */
  List<String> description();

  /**
   * Its parts, in order.
   *
   * @throws Unsavable if this object is beyond its kind
   */
  List<?> partsOf(Object object);

  /** Names a part in a user's words, such as {@code .queue} or {@code [3]}. */
  default String step(int part) {
    return "[" + part + "]";
  }

  /** An object to fill with so many parts; null for a kind that is built. */
  @Nullable Object shell(int parts);

  /** Sets one part of a shell, if that needs neither the other parts nor anything within it. */
  default void link(Object shell, int index, @Nullable Object part) {}

  /** Completes a shell whose parts have all been linked, or without one builds the object. */
  Object complete(@Nullable Object shell, List<@Nullable Object> parts);
}
