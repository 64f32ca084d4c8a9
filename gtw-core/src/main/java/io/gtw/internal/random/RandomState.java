package io.gtw.internal.random;

/**
 * The position in a random stream. An LP inherits it, so that a draw touches no second object. It
 * has no members that a model could see; {@link Streams} works on it.
 */
public class RandomState {
  long counter;

  protected RandomState() {}
}
