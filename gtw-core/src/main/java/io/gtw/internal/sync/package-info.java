/** All that workers share while they run. Each class gives its happens-before argument. */
@org.jspecify.annotations.NullMarked
package io.gtw.internal.sync;
