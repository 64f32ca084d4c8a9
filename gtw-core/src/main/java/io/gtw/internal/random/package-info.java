/** Random streams in strictly specified arithmetic. The thread that runs an LP draws for it. */
@NullMarked
package io.gtw.internal.random;

import org.jspecify.annotations.NullMarked;
