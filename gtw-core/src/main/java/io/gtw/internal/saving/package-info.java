/**
 * The ways to save and restore an LP's state: copy, incremental, periodic and reverse. Each saver
 * belongs to the thread of its LP's worker.
 */
@org.jspecify.annotations.NullMarked
package io.gtw.internal.saving;
