package io.gtw.internal.sync;

/**
 * What one worker publishes to another at once: an array of words, the first of which gives the
 * sender and the length. Each other word is a buffer's address with a tag in its low bits. A bare
 * array, since an object around it would cost the receiver one more cache miss.
 */
public final class Batch {
  public static final int WORDS = 256;

  /** An event. */
  public static final int MESSAGE = 0;

  /** The cancellation of an event that this sender published before. */
  public static final int CANCELLATION = 1;

  /** A free buffer, given back within its pair; its size class stands above the tag. */
  public static final int SPARE = 2;

  private static final int TAG_BITS = 2;
  private static final long ADDRESS = -64;

  private Batch() {}

  public static void seal(long[] batch, int sender, int length) {
    batch[0] = (long) sender << 32 | length;
  }

  public static int sender(long[] batch) {
    return (int) (batch[0] >>> 32);
  }

  /** The index after the last word. */
  public static int length(long[] batch) {
    return (int) batch[0];
  }

  public static long spare(long buffer, int sizeClass) {
    return buffer | (long) sizeClass << TAG_BITS | SPARE;
  }

  public static int tag(long word) {
    return (int) word & ((1 << TAG_BITS) - 1);
  }

  public static long address(long word) {
    return word & ADDRESS;
  }

  public static int sizeClassOfSpare(long word) {
    return (int) (word & ~ADDRESS) >>> TAG_BITS;
  }
}
