package io.gtw.internal.codec;

/** A message, or a part of one, that cannot be put in an event buffer. */
public final class Unsendable extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  Unsendable(String reason) {
    super(reason);
  }
}
