/** A benchmark's findings as plots, tables, CSV and a page. The main thread writes them. */
@org.jspecify.annotations.NullMarked
package io.gtw.bench.chart;
