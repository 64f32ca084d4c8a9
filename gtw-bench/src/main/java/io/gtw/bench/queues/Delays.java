package io.gtw.bench.queues;

/** The distributions of the time from an event to the one that it sends. */
public enum Delays {
  /** Of mean 1. */
  EXPONENTIAL,

  /** Nine in ten are uniform from 0 to 1, and the rest from 100 to 101. */
  BIMODAL,

  /** Pareto, from 1 up, with shape 1.1. */
  HEAVY,

  /** Always 1, so that all events of a generation share a time, as in a circuit. */
  EQUAL,

  /** Always 0, so that there is only ever one time, and depth and sender decide. */
  ZERO;

  /** The delay that this share of all delays lies below. */
  double quantile(double share) {
    return switch (this) {
      case EXPONENTIAL -> -Math.log(1 - share);
      case BIMODAL -> share < 0.9 ? share / 0.9 : 100 + (share - 0.9) / 0.1;
      case HEAVY -> Math.pow(1 - share, -1 / 1.1);
      case EQUAL -> 1;
      case ZERO -> 0;
    };
  }
}
