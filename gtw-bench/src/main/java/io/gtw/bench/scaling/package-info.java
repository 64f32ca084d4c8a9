/** A projection to more cores, from counts of real workers that take turns on one thread. */
@NullMarked
package io.gtw.bench.scaling;

import org.jspecify.annotations.NullMarked;
