/** Ways to time a run fairly on a noisy machine. The main thread drives child JVMs. */
@org.jspecify.annotations.NullMarked
package io.gtw.bench.measure;
