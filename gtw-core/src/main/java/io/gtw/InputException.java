package io.gtw;

/**
 * A model's parameters or input files are wrong. The command line prints the message alone and
 * exits with 2, so it should name the file and line or the option, and the remedy.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Makes one with a message for the user. */
  public InputException(String message) {
    super(message);
  }

  /** Makes one with a message for the user, and the fault behind it. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
