/**
 * Finds what a model shares or takes from outside. {@code SharedDataMonitor} looks after each event
 * of {@code gtw check}. {@code HiddenStateDetector} is cheap enough for every run: a {@code
 * LpSample} of the LPs leads to a {@code StaticAnalysis} of their code, which says what a {@code
 * Baseline} should record.
 */
@NullMarked
package io.gtw.internal.check;

import org.jspecify.annotations.NullMarked;
