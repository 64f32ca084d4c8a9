/** Event buffers' layout, slabs and cap. All workers call Slabs and Budget, and own the rest. */
@org.jspecify.annotations.NullMarked
package io.gtw.internal.memory;
