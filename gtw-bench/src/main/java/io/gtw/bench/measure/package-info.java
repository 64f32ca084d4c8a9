/** Ways to time a run fairly on a noisy machine. The main thread drives child JVMs. */
@NullMarked
package io.gtw.bench.measure;

import org.jspecify.annotations.NullMarked;
