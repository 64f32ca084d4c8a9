/** Cars on a grid of streets, whose queues back up. */
@NullMarked
package io.gtw.models.traffic;

import org.jspecify.annotations.NullMarked;
