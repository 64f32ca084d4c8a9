package io.gtw.sweep;

import org.jspecify.annotations.Nullable;

/** A sweep cannot go on: its disk is full, say, or its cluster is lost. The journal is kept. */
public final class SweepException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Makes one with a message for the user, and the fault behind it. */
  public SweepException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
