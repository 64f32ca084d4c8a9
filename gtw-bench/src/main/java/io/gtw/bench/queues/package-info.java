/** The kernel's ladder against the other classic structures for pending events. */
@NullMarked
package io.gtw.bench.queues;

import org.jspecify.annotations.NullMarked;
