/** Plots with error bars, as CSV and as the report draws them. It knows nothing of benchmarks. */
@NullMarked
package io.gtw.bench.chart;

import org.jspecify.annotations.NullMarked;
