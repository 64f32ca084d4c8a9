/** Sweeps on Apache Spark. The sweep's thread submits the jobs, and executors run the tasks. */
@org.jspecify.annotations.NullMarked
package io.gtw.spark;
