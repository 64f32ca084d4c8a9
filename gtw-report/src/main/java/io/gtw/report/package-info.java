/** A run or a sweep as a page to look at. Start at {@link io.gtw.report.Report}. */
@NullMarked
package io.gtw.report;

import org.jspecify.annotations.NullMarked;
