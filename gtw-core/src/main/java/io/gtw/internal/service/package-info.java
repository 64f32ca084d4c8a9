/**
 * The records behind retractions, promises and group memberships. Each instance belongs to one
 * worker's thread, except {@code Memberships}, where each LP's entry does.
 */
@org.jspecify.annotations.NullMarked
package io.gtw.internal.service;
