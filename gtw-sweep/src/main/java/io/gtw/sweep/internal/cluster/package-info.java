/** How the command line reaches a cluster whose code it is not built with. */
@NullMarked
package io.gtw.sweep.internal.cluster;

import org.jspecify.annotations.NullMarked;
