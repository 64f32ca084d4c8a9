/** The benchmarks' ways in to what the kernel's package keeps to itself. */
@NullMarked
package io.gtw.internal.kernel;

import org.jspecify.annotations.NullMarked;
