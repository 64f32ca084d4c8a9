package io.gtw.internal.checkpoint.form;

import io.gtw.internal.jdk.UnsupportedJdk;
import java.util.Iterator;

/** Something in a model's state has no form in a checkpoint. */
public final class Unsavable extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Unsavable(String reason) {
    super(reason);
  }

  public static Unsavable lacking(Throwable cause) {
    Object finding = cause instanceof UnsupportedJdk ? cause.getMessage() : cause;
    return new Unsavable("needs what this JDK does not offer (" + finding + ")");
  }

  public static Unsavable of(Class<?> type) {
    String remedy = Iterator.class.isAssignableFrom(type) ? "; keep a key, or iterate a list" : "";
    return new Unsavable(
        "is a " + type.getTypeName() + ", which a checkpoint cannot hold" + remedy);
  }
}
