/** A worker's pending events, in the one order of events. */
@NullMarked
package io.gtw.internal.queue;

import org.jspecify.annotations.NullMarked;
