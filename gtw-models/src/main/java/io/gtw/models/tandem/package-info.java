/** A line of M/M/1 queues. */
@org.jspecify.annotations.NullMarked
package io.gtw.models.tandem;
