/** A mesh of output-buffered ATM switches. */
@NullMarked
package io.gtw.models.atm;

import org.jspecify.annotations.NullMarked;
