/** The strategies by which workers take and free event buffers. */
@NullMarked
package io.gtw.internal.pool;

import org.jspecify.annotations.NullMarked;
