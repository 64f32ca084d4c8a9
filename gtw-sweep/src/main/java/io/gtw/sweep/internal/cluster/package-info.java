/** How the command line reaches a cluster whose code it is not built with. */
@org.jspecify.annotations.NullMarked
package io.gtw.sweep.internal.cluster;
