/**
 * The only way into the JDK's internals, and the self-test that a JDK must pass before a run relies
 * on them.
 */
@NullMarked
package io.gtw.internal.jdk;

import org.jspecify.annotations.NullMarked;
