package io.gtw.bench.measure;

/** A measurement could not be taken. The message says why, in a user's words. */
public final class MeasurementException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public MeasurementException(String message) {
    super(message);
  }
}
