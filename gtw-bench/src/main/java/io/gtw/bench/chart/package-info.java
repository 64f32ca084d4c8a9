/** Plots with error bars, as SVG and on an offline page. It knows nothing of benchmarks. */
@NullMarked
package io.gtw.bench.chart;

import org.jspecify.annotations.NullMarked;
