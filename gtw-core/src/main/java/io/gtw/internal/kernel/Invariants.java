package io.gtw.internal.kernel;

final class Invariants {
  static void noLeaks(Executive executive) {}
}
