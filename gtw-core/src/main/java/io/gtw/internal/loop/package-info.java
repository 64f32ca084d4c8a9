/**
 * Lets the kernel end a handler that does not return. A model's loops call {@link
 * io.gtw.internal.loop.BackEdges#check}, which compiles to nothing until some run arms it.
 */
@NullMarked
package io.gtw.internal.loop;

import org.jspecify.annotations.NullMarked;
