/** A circuit-switched long-distance network with alternate routing. */
@org.jspecify.annotations.NullMarked
package io.gtw.models.telephone;
