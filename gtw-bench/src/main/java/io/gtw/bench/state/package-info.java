/** What the ways of saving state cost: one worker runs, and JMH's thread counts its events. */
@NullMarked
package io.gtw.bench.state;

import org.jspecify.annotations.NullMarked;
