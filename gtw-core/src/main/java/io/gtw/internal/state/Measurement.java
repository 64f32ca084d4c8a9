package io.gtw.internal.state;

/** A statistic, as this package and the kernel see it. */
public interface Measurement {}
