/** A worker's pending events, as a ladder queue. Its worker's thread runs it. */
@NullMarked
package io.gtw.internal.queue;

import org.jspecify.annotations.NullMarked;
