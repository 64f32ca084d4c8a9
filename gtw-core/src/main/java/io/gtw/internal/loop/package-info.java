/**
 * Lets the kernel end a handler that does not return. A model's loops call {@link
 * io.gtw.internal.loop.BackEdges#check} on the worker's thread, which compiles to nothing until
 * some run arms it. The thread that loads a class adds those calls.
 */
@org.jspecify.annotations.NullMarked
package io.gtw.internal.loop;
