/** A circuit-switched long-distance network with alternate routing. */
@NullMarked
package io.gtw.models.telephone;

import org.jspecify.annotations.NullMarked;
