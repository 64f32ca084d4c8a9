/**
 * Packets over an operator's topology. A router is an LP; all else is worked out before the run.
 */
@NullMarked
package io.gtw.models.network;

import org.jspecify.annotations.NullMarked;
