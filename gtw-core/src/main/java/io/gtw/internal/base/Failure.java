package io.gtw.internal.base;

import io.gtw.internal.codec.Unsendable;
import io.gtw.internal.state.Refusal;
import org.jspecify.annotations.Nullable;

/** Ends a run. Its message is for the user, and its cause is what the model's code threw. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What ends a handler that does not return. An Error, so that handlers let it pass. */
  public static final class Ended extends Error {
    private static final long serialVersionUID = 1;

    public Ended() {
      super("the run was stopped while this handler had not returned");
    }
  }

  public Failure(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  public Failure(String message) {
    this(message, null);
  }

  /** The failure of the model's code at a time. */
  public static Failure of(String who, double time, Throwable thrown) {
    if (thrown instanceof Ended) {
      return new Failure("%s at time %s: %s".formatted(who, time, thrown.getMessage()), thrown);
    }
    if (thrown instanceof OutOfMemoryError) {
      return new Failure(who + " at time " + time + ": " + outOfHeap(thrown).getMessage(), thrown);
    }
    boolean named =
        thrown instanceof Misuse || thrown instanceof Unsendable || thrown instanceof Refusal;
    String what = named ? thrown.getMessage() : "it threw " + textOf(thrown);
    return new Failure("%s failed at time %s: %s".formatted(who, time, what), thrown);
  }

  /** The same failure, with a further line in its message. */
  public Failure withLine(String line) {
    return new Failure(getMessage() + "\n" + line, getCause());
  }

  /** The model's own exception may fail to describe itself. */
  public static String textOf(Throwable thrown) {
    try {
      return thrown.toString();
    } catch (RuntimeException | StackOverflowError e) {
      return thrown.getClass().getName();
    }
  }

  public static Failure outOfHeap(Throwable error) {
    return new Failure(
        "the JVM ran out of memory (%s) with a heap of at most %s. The heap holds the LPs and"
                .formatted(error.getMessage(), Sizes.of(Runtime.getRuntime().maxMemory()))
            + " their history: raise it with -Xmx, for the launcher in"
            + " GTW_JAVA_OPTS, or lower --memory");
  }
}
