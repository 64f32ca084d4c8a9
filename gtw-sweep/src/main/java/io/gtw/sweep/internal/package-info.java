/** The limit on a sweep's size and its CSV format, which the command and benchmarks share. */
@org.jspecify.annotations.NullMarked
package io.gtw.sweep.internal;
