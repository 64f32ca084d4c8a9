/** The benchmarks' way in to what the API's package keeps to itself. */
@NullMarked
package io.gtw;

import org.jspecify.annotations.NullMarked;
