/** The study of buffer-pool strategies. The main thread runs its experiments in turn. */
@org.jspecify.annotations.NullMarked
package io.gtw.bench.pools;
