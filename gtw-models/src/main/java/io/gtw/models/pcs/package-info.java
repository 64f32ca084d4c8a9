/** A personal communication services network: portable phones that move among radio cells. */
@org.jspecify.annotations.NullMarked
package io.gtw.models.pcs;
