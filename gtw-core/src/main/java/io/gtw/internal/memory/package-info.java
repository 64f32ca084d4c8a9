/** Event buffers' layout, slabs and cap. All workers call Slabs and Budget, and own the rest. */
@NullMarked
package io.gtw.internal.memory;

import org.jspecify.annotations.NullMarked;
