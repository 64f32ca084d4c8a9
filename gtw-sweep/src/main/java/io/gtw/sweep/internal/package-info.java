/** The limit on a sweep's size and its CSV format, which the command and benchmarks share. */
@NullMarked
package io.gtw.sweep.internal;

import org.jspecify.annotations.NullMarked;
