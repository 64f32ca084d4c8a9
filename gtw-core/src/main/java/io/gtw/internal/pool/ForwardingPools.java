package io.gtw.internal.pool;

/** Passes each call on to other pools, for a subclass that watches some of them. */
public abstract class ForwardingPools implements BufferPools {
  private final BufferPools pools;

  protected ForwardingPools(BufferPools pools) {
    this.pools = pools;
  }

  @Override
  public long take(int receiver, int sizeClass, boolean speculative) {
    return pools.take(receiver, sizeClass, speculative);
  }

  @Override
  public void free(long event) {
    pools.free(event);
  }

  @Override
  public void adopt(int partner, int sizeClass, long buffer) {
    pools.adopt(partner, sizeClass, buffer);
  }

  @Override
  public void inherit(long event) {
    pools.inherit(event);
  }

  @Override
  public void trim() {
    pools.trim();
  }

  @Override
  public void squeeze() {
    pools.squeeze();
  }

  @Override
  public long strandedBytes() {
    return pools.strandedBytes();
  }

  @Override
  public long freeBuffers(int receiver) {
    return pools.freeBuffers(receiver);
  }

  @Override
  public void forget() {
    pools.forget();
  }
}
