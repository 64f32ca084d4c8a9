/** Finds what a model shares or takes from outside, for {@code gtw check}. */
@NullMarked
package io.gtw.internal.check;

import org.jspecify.annotations.NullMarked;
