/** Starts Spark for the command line. */
@org.jspecify.annotations.NullMarked
package io.gtw.spark.internal;
