package io.gtw.internal.memory;

/** The sizes of the blocks by which a store off the heap grows. */
public final class BlockSizes {
  private static final int FIRST = 64 << 10;
  private static final int HUGE_PAGE = 2 << 20;

  /**
   * Glibc asks for huge pages only for a block that it maps by itself. Once such a block is freed,
   * it serves that size from its arenas, unless it is at least this. Only the pages that are
   * touched take memory.
   */
  private static final int ALWAYS_MAPPED = 32 << 20;

  private BlockSizes() {}

  /** The bytes of the next block, given those of the last, or 0 if there has been none. */
  public static int after(int last) {
    int next = Math.max(FIRST, 4 * last);
    return next < HUGE_PAGE ? next : ALWAYS_MAPPED;
  }
}
