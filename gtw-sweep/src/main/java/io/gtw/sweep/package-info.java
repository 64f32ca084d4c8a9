/** Replications of a model over a grid of parameters. The caller's thread owns the journal. */
@org.jspecify.annotations.NullMarked
package io.gtw.sweep;
