package io.gtw.models.epidemic;

/** The stages of the disease, in order. */
enum Stage {
  SUSCEPTIBLE,
  EXPOSED,
  INFECTIOUS,
  RECOVERED;

  boolean carriesDisease() {
    return this == EXPOSED || this == INFECTIOUS;
  }
}
