package io.gtw.internal.launch;

/** A simulation, as tests and benchmarks see it. It has no members that a modeller could see. */
public abstract class Configured {
  final Options options;

  protected Configured(Options options) {
    this.options = options;
  }
}
