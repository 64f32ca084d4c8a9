package io.gtw;

import org.jspecify.annotations.Nullable;

/**
 * A run failed. The message names the cause and, where there is one, the LP and the time. If the
 * model's own code threw, that is the {@linkplain #getCause cause}.
 */
public final class SimulationException extends RuntimeException {
  private static final long serialVersionUID = 1;

  SimulationException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
