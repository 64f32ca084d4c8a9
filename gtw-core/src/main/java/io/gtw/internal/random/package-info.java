/** Random streams, from integer and strictly specified arithmetic alone. */
@NullMarked
package io.gtw.internal.random;

import org.jspecify.annotations.NullMarked;
