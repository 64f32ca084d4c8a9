/** PHOLD, the usual benchmark of parallel simulators. */
@NullMarked
package io.gtw.models.phold;

import org.jspecify.annotations.NullMarked;
