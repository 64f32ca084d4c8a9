package io.gtw.models.network;

/** Search in values that never fall. Unlike the JDK's, it says where a run of equals ends. */
final class Rising {
  private Rising() {}

  /** How many of the values are at most a bound. */
  static int countUpTo(double[] rising, double bound) {
    int low = 0;
    for (int high = rising.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (rising[middle] <= bound) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
