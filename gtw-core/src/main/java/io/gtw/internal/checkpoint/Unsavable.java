package io.gtw.internal.checkpoint;

/** Something in a model's state has no form in a checkpoint. */
public final class Unsavable extends RuntimeException {
  private static final long serialVersionUID = 1;

  Unsavable(String reason) {
    super(reason);
  }

  static Unsavable of(Class<?> type) {
    return new Unsavable("is a " + type.getTypeName() + ", which a checkpoint cannot hold");
  }
}
