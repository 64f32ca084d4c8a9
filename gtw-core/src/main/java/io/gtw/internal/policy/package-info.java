/**
 * How one LP is synchronised: lazy cancellation, and the withheld sends of risk-free LPs. A {@code
 * SyncPolicy} is immutable, and the rest belongs to one worker's thread.
 */
@org.jspecify.annotations.NullMarked
package io.gtw.internal.policy;
