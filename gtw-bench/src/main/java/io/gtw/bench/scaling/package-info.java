/** A projection to more cores than the machine has, from counts of what the real workers do. */
@NullMarked
package io.gtw.bench.scaling;

import org.jspecify.annotations.NullMarked;
