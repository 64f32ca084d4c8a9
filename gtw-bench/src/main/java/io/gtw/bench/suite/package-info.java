/** Every model on every number of workers, timed as a user runs it. */
@NullMarked
package io.gtw.bench.suite;

import org.jspecify.annotations.NullMarked;
