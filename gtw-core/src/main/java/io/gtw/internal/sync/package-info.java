/** All that workers share while they run. Each class gives its happens-before argument. */
@NullMarked
package io.gtw.internal.sync;

import org.jspecify.annotations.NullMarked;
