package io.gtw.internal.pool;

/** The way by which a worker gives a free buffer to the other of its pair. */
public interface Spares {
  void giveBack(int partner, int sizeClass, long buffer);
}
