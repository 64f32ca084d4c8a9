/**
 * Saves and restores the objects that make up an LP's state, and rejects what cannot be rolled
 * back. {@link io.gtw.internal.state.Shape} describes a class, and is shared by all threads. A
 * journal and a copier belong to one worker.
 */
@org.jspecify.annotations.NullMarked
package io.gtw.internal.state;
