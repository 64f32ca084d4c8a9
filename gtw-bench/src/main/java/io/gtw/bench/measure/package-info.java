/** Ways to time a run fairly on a noisy machine. */
@NullMarked
package io.gtw.bench.measure;

import org.jspecify.annotations.NullMarked;
