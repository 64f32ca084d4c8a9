/**
 * How far a worker may go: GVT, the lookahead window, the throttle and requests to stop. Each
 * instance belongs to one worker's thread, except {@code Channels}, which all read.
 */
@org.jspecify.annotations.NullMarked
package io.gtw.internal.gvt;
