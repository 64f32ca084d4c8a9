package io.gtw.internal.pool;

/** One worker's way to take and free event buffers. That worker alone calls it. */
public interface BufferPools {
  /**
   * Takes a buffer for a send to a worker.
   *
   * @param speculative whether the send can be put off, and so must leave the reserves alone
   * @return the buffer, or 0 if there is none
   */
  long take(int receiver, int sizeClass, boolean speculative);

  /** Frees the buffer of an event that this worker received. */
  void free(long event);

  /** Frees an event whose {@code Event.pool} is known, since its buffer may have left the cache. */
  default void free(long event, int pool) {
    free(event);
  }

  /** Adds a free buffer that comes from another worker, or from a new slab of this one. */
  void adopt(int partner, int sizeClass, long buffer);

  /** Takes note of an event that a repack has put in a new slab of this worker. */
  default void inherit(long event) {}

  /** Gives back whole slabs that have lain idle. Called now and then, and may do nothing. */
  default void trim() {}

  /** Gives back every whole slab that is free, since memory is short. */
  void squeeze();

  /** The bytes of the free buffers that only some of this worker's sends can use. */
  default long strandedBytes() {
    return 0;
  }

  /** The free buffers that are kept for sends to one worker alone. */
  default long freeBuffers(int receiver) {
    return 0;
  }

  /** Drops every free buffer, since the slabs are being repacked. No worker may be running. */
  void forget();
}
