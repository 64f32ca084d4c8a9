/** A projection to more cores, from counts of real workers that take turns on one thread. */
@org.jspecify.annotations.NullMarked
package io.gtw.bench.scaling;
