/** Every model on every number of workers. The main thread starts a JVM for each run. */
@org.jspecify.annotations.NullMarked
package io.gtw.bench.suite;
