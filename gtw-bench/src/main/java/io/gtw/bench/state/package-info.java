/** What the ways of saving state cost: one worker runs, and JMH's thread counts its events. */
@org.jspecify.annotations.NullMarked
package io.gtw.bench.state;
