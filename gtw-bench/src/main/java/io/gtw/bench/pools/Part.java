package io.gtw.bench.pools;

import io.gtw.bench.chart.Section;
import java.io.IOException;
import java.util.Locale;

/** The experiments of the study, in the order in which they run. */
enum Part {
  SEND,
  WORKERS,
  MEMORY,
  PAGES,
  MISSES,
  GVT,
  CAP,
  SIZING,
  SKEW;

  Section run(Study study) throws IOException {
    return switch (this) {
      case SEND -> SendTime.measure(study);
      case WORKERS -> EventRate.againstWorkers(study);
      case MEMORY -> EventRate.againstMemory(study);
      case PAGES -> PagesTouched.measure(study);
      case MISSES -> CacheMisses.measure(study);
      case GVT -> EventRate.againstGvtPeriod(study);
      case CAP -> EventRate.againstCap(study);
      case SIZING -> SelfSizing.onUniformTraffic(study);
      case SKEW -> SelfSizing.onSkewedTraffic(study);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
