/** The kernel's ladder against other structures for pending events, on one JMH thread. */
@org.jspecify.annotations.NullMarked
package io.gtw.bench.queues;
