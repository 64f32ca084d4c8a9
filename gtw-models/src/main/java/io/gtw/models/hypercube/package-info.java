/** Message routing in a binary hypercube. */
@org.jspecify.annotations.NullMarked
package io.gtw.models.hypercube;
