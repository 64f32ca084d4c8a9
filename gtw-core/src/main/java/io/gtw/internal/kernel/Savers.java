package io.gtw.internal.kernel;

/** Chooses how each of a worker's LPs is saved. */
public interface Savers {
  boolean isNeverSaved(Lp<?> lp);

  /** Gives an LP its saver. Takes about the bytes of a copy of it, without what is logged. */
  void equip(Lp<?> lp, long bytes);
}
