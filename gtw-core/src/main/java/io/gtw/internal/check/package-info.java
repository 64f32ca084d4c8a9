/**
 * Finds what a model shares or takes from outside. {@code Watch} looks after each event of {@code
 * gtw check}. {@code Sentry} is cheap enough for every run: a {@code Census} of the LPs leads to a
 * {@code Review} of their code, which says what a {@code Baseline} should record.
 */
@NullMarked
package io.gtw.internal.check;

import org.jspecify.annotations.NullMarked;
