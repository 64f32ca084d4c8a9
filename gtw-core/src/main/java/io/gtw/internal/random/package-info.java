/** Random streams in strictly specified arithmetic. The thread that runs an LP draws for it. */
@org.jspecify.annotations.NullMarked
package io.gtw.internal.random;
