/** The study of buffer-pool strategies, one class for each experiment. */
@NullMarked
package io.gtw.bench.pools;

import org.jspecify.annotations.NullMarked;
