package io.gtw.internal.checkpoint;

import io.gtw.internal.jdk.UnsupportedJdk;
import java.util.Iterator;

/** Something in a model's state has no form in a checkpoint. */
public final class Unsavable extends RuntimeException {
  private static final long serialVersionUID = 1;

  Unsavable(String reason) {
    super(reason);
  }

  static Unsavable lacking(Throwable cause) {
    Object finding = cause instanceof UnsupportedJdk ? cause.getMessage() : cause;
    return new Unsavable("needs what this JDK does not offer (" + finding + ")");
  }

  static Unsavable of(Class<?> type) {
    String remedy = Iterator.class.isAssignableFrom(type) ? "; keep a key, or iterate a list" : "";
    return new Unsavable(
        "is a " + type.getTypeName() + ", which a checkpoint cannot hold" + remedy);
  }
}
