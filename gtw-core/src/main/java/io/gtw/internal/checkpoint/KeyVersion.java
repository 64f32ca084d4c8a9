package io.gtw.internal.checkpoint;

import io.gtw.internal.checkpoint.form.Form;
import io.gtw.internal.checkpoint.form.Forms;
import io.gtw.internal.checkpoint.form.Unreadable;
import io.gtw.internal.state.Mutability;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The version of the rules that gave a file's {@link Origins} their keys; the format's description
 * calls it the edition. The rules depend on which classes have forms, so a file must be read with
 * the forms and the order of the release that wrote it.
 */
public enum KeyVersion {
  /** That of GTW 0.1.0, whose files do not name one. It is only read. */
  FIRST,
  SECOND;

  /** The label under which a file gives its version, counted from 1. */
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
