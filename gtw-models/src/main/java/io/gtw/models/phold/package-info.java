/** PHOLD, the usual benchmark of parallel simulators. */
@org.jspecify.annotations.NullMarked
package io.gtw.models.phold;
