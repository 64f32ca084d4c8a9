/**
 * Packets over an operator's topology. A router is an LP; all else is worked out before the run.
 */
@org.jspecify.annotations.NullMarked
package io.gtw.models.network;
