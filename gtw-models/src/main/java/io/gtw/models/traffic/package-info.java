/** Cars on a grid of streets, whose queues back up. */
@org.jspecify.annotations.NullMarked
package io.gtw.models.traffic;
