package io.gtw.internal.checkpoint;

import io.gtw.internal.checkpoint.form.Form;
import io.gtw.internal.checkpoint.form.Forms;
import io.gtw.internal.checkpoint.form.Unreadable;
import io.gtw.internal.state.Mutability;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rules by which a file's {@link Origins} got their keys. The walk that gives them looks into
 * each class that has a form, so a file must be read with the forms and the order of its time.
 */
public enum KeyVersion {
  /** That of GTW 0.1.0, whose files do not name one. It is only read. */
  FIRST,
  SECOND;

  /** The label under which a file gives its edition, counted from 1. */
  public static final String LABEL = "gtw.origins";

  public static KeyVersion of(Header header) {
    List<String> words = header.labels().get(LABEL);
    if (words != null && !words.equals(SECOND.words())) {
      throw new Unreadable("it needs a later GTW");
    }
    return words == null ? FIRST : SECOND;
  }

  public List<String> words() {
    return List.of(String.valueOf(ordinal() + 1));
  }

  /** Whether an object of a class, or what it refers to, may change. State is walked first. */
  boolean canChange(Class<?> type) {
    return !(this == FIRST ? FirstMutability.RULES : Mutability.CURRENT).isImmutable(type);
  }

  @Nullable Form formOf(Class<?> type) {
    return this == FIRST ? Forms.ofFirstRelease(type) : Forms.of(type);
  }
}
