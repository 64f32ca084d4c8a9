/** A mesh of output-buffered ATM switches. */
@org.jspecify.annotations.NullMarked
package io.gtw.models.atm;
