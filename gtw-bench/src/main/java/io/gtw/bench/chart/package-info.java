/** A benchmark's findings as plots, tables, CSV and a page. The main thread writes them. */
@NullMarked
package io.gtw.bench.chart;

import org.jspecify.annotations.NullMarked;
