/** Turns messages into bytes in an event buffer, and back. */
@NullMarked
package io.gtw.internal.codec;

import org.jspecify.annotations.NullMarked;
