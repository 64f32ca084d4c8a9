/** The kernel's ladder against other structures for pending events, on one JMH thread. */
@NullMarked
package io.gtw.bench.queues;

import org.jspecify.annotations.NullMarked;
