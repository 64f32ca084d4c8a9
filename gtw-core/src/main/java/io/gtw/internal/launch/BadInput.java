package io.gtw.internal.launch;

/** A file or a setting is wrong. The API passes it on as an {@code InputException}. */
public final class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1;

  BadInput(String message) {
    super(message);
  }

  BadInput(String message, Throwable cause) {
    super(message, cause);
  }
}
