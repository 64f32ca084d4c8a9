package io.gtw;

import org.jspecify.annotations.Nullable;

/**
 * A run failed. The message names the cause and, where there is one, the LP and the time. If the
 * model's own code threw, that is the {@linkplain #getCause cause}.
 */
public final class SimulationException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private @Nullable String sequel;

  SimulationException(String message) {
    super(message);
  }

  SimulationException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /** Adds what has become known since the failure. */
  void addLine(String line) {
    sequel = (sequel == null ? "" : sequel) + "\n" + line;
  }

  @Override
  public String getMessage() {
    return super.getMessage() + (sequel == null ? "" : sequel);
  }
}
