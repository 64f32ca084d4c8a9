package io.gtw.bench.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import org.junit.jupiter.api.Test;

/** The reports here are made up, in the format of {@code perf stat -x,}. */
class PerfStatTest {
  @Test
  void readsCountsWhateverTheirModifiers() {
    String report =
        """
        # started on a Monday

        1200345,,cache-misses:u,401000000,100.00,,
        678,,dTLB-load-misses,200500000,50.00,,
        """;

    assertThat(PerfStat.parse(report))
        .containsOnly(entry("cache-misses", 1200345.0), entry("dTLB-load-misses", 678.0));
  }

  @Test
  void addsUpTheKindsOfCore() {
    String report =
        """
        30,,cpu_core/cache-misses/u,1000,100.00,,
        12,,cpu_atom/cache-misses:u/,1000,100.00,,
        """;

    assertThat(PerfStat.parse(report)).containsOnly(entry("cache-misses", 42.0));
  }

  @Test
  void whatWasNotCountedIsAbsentAndNotZero() {
    String report =
        """
        <not supported>,,cache-misses,0,100.00,,
        <not counted>,,dTLB-load-misses,0,0.00,,
        Error: no access to performance monitoring, observability, or tracing.
        """;

    assertThat(PerfStat.parse(report)).isEmpty();
  }
}
