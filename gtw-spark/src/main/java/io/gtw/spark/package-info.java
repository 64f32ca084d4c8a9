/** Sweeps on Apache Spark. */
@NullMarked
package io.gtw.spark;

import org.jspecify.annotations.NullMarked;
