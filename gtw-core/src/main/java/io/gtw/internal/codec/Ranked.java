package io.gtw.internal.codec;

/** A message that has a priority. */
public interface Ranked {
  int priority();
}
