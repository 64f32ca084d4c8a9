/** A personal communication services network: portable phones that move among radio cells. */
@NullMarked
package io.gtw.models.pcs;

import org.jspecify.annotations.NullMarked;
