package io.gtw.internal.kernel;

/** A way to save an LP's state. The names are those of the API's {@code Saving}. */
public enum SavingMethod {
  COPY,
  PERIODIC,
  INCREMENTAL,
  REVERSE,
  NONE
}
