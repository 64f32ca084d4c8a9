/** Studies: replications of a model at each point of a grid of its parameters. */
@NullMarked
package io.gtw.sweep;

import org.jspecify.annotations.NullMarked;
