/** The layout of an event buffer, and the slabs and budget that buffers come from. */
@NullMarked
package io.gtw.internal.memory;

import org.jspecify.annotations.NullMarked;
