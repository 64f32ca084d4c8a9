/** The benchmarks' way into the command line. */
@NullMarked
package io.gtw.cli;

import org.jspecify.annotations.NullMarked;
