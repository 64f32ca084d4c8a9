/** Every model on every number of workers. The main thread starts a JVM for each run. */
@NullMarked
package io.gtw.bench.suite;

import org.jspecify.annotations.NullMarked;
