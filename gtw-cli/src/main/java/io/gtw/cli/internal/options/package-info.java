/** The options that choose and set up a model, for the commands and the benchmarks. */
@org.jspecify.annotations.NullMarked
package io.gtw.cli.internal.options;
