/** The options that choose and set up a model, for the commands and the benchmarks. */
@NullMarked
package io.gtw.cli.internal.options;

import org.jspecify.annotations.NullMarked;
