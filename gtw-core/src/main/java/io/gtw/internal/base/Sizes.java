package io.gtw.internal.base;

/** Sizes as {@code --memory} takes them. */
public final class Sizes {
  private Sizes() {}

  /** Rounded up, to two figures or more. */
  public static String of(long bytes) {
    int unit = 0;
    long amount = bytes;
    while (unit < 4 && (amount >= 100 << 10 || (amount >= 1024 && amount % 1024 == 0))) {
      amount = (amount - 1) / 1024 + 1;
      unit++;
    }
    return unit == 0 ? amount + " bytes" : amount + "kmgt".substring(unit - 1, unit);
  }
}
