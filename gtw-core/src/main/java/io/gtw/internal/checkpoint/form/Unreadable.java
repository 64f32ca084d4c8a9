package io.gtw.internal.checkpoint.form;

/** A checkpoint cannot be resumed. The message gives the cause, and does not name the file. */
public final class Unreadable extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Unreadable(String reason) {
    super(reason);
  }

  public static Unreadable recompiled(String what) {
    return new Unreadable(
        what + " are not what they were. Compile the model with the JDK that compiled it before");
  }

  public static Unreadable malformed(String what) {
    return new Unreadable("it is malformed: " + what);
  }
}
