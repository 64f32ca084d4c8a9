/** Replications of a model over a grid of parameters. The caller's thread owns the journal. */
@NullMarked
package io.gtw.sweep;

import org.jspecify.annotations.NullMarked;
