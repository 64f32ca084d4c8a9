/** A line of M/M/1 queues. */
@NullMarked
package io.gtw.models.tandem;

import org.jspecify.annotations.NullMarked;
