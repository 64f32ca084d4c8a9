/** Sweeps on Apache Spark. The sweep's thread submits the jobs, and executors run the tasks. */
@NullMarked
package io.gtw.spark;

import org.jspecify.annotations.NullMarked;
