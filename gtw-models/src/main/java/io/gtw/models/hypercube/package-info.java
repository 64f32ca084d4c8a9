/** Message routing in a binary hypercube. */
@NullMarked
package io.gtw.models.hypercube;

import org.jspecify.annotations.NullMarked;
