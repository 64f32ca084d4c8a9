/** A run or a sweep as a page to look at. Start at {@link io.gtw.report.Report}. */
@org.jspecify.annotations.NullMarked
package io.gtw.report;
