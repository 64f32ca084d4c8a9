/** Starts Spark for the command line. */
@NullMarked
package io.gtw.spark.internal;

import org.jspecify.annotations.NullMarked;
