/**
 * Answers questions about classes and class files, for the packages that inspect a model. It keeps
 * nothing of a run, and any thread may call it.
 */
@org.jspecify.annotations.NullMarked
package io.gtw.internal.reflect;
