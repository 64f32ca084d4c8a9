/** The study of buffer-pool strategies. The main thread runs its experiments in turn. */
@NullMarked
package io.gtw.bench.pools;

import org.jspecify.annotations.NullMarked;
