/**
 * A page of text, tables and charts that needs no other file. It knows nothing of simulations.
 *
 * <p>Java describes each chart as data; the reader's browser draws it with Apache ECharts.
 */
@org.jspecify.annotations.NullMarked
package io.gtw.report.internal.page;
