/** Finds, compiles and configures models. */
@NullMarked
package io.gtw.sweep.internal.model;

import org.jspecify.annotations.NullMarked;
