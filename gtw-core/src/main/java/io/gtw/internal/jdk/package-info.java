/**
 * The only way into the JDK's internals, and the self-test that a JDK must pass before a run relies
 * on them.
 */
@org.jspecify.annotations.NullMarked
package io.gtw.internal.jdk;
