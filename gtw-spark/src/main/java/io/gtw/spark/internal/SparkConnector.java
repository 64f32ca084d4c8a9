package io.gtw.spark.internal;

import io.gtw.InputException;
import io.gtw.spark.SparkCluster;
import io.gtw.sweep.Cluster;
import io.gtw.sweep.SweepException;
import io.gtw.sweep.internal.cluster.ClusterConnector;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** Starts a Spark application for one sweep. Whatever the user has configured stands. */
public final class SparkConnector implements ClusterConnector {
  private static final String LOOPBACK = "127.0.0.1";

  @Override
  public Cluster at(String master, @Nullable Integer workers) {
    SparkVersion.require(org.apache.spark.package$.MODULE$.SPARK_VERSION());
    SparkConf conf = new SparkConf().setMaster(master).setIfMissing("spark.app.name", "gtw sweep");
    if (workers != null) {
      conf.set("spark.task.cpus", workers.toString());
    }
    // A failure must keep its message even when compiled code has thrown it before.
    conf.setIfMissing("spark.executor.defaultJavaOptions", "-XX:-OmitStackTraceInFastThrow");
    // The results go to the journal as they come, so their sum needs no limit.
    conf.setIfMissing("spark.driver.maxResultSize", "0");
    if (master.matches("local(\\[.*)?")) {
      conf.setIfMissing("spark.driver.host", LOOPBACK);
      conf.setIfMissing("spark.driver.bindAddress", LOOPBACK);
    }
    boolean submitted = conf.contains("spark.submit.deployMode");
    if (!submitted) {
      conf.setIfMissing("spark.ui.enabled", "false");
    }
    return (plan, runs, ended, warnings) -> {
      try (JavaSparkContext spark = start(conf)) {
        try {
          if (!submitted && !spark.isLocal()) {
            ownJars().forEach(jar -> spark.addJar(jar.toUri().toString()));
          }
          SparkCluster.of(spark).run(plan, runs, ended, warnings);
        } catch (IllegalStateException e) {
          // A context whose master does not answer may still be made, and then stops itself.
          throw spark.sc().isStopped() ? unreachable(conf, e) : e;
        }
      }
    };
  }

  /** Scala throws checked exceptions that it does not declare. */
  private static JavaSparkContext start(SparkConf conf) throws InterruptedException {
    try {
      return new JavaSparkContext(conf);
    } catch (Exception e) {
      if (e instanceof InterruptedException interrupt) {
        throw interrupt;
      }
      if (firstLine(e).matches("(?i).*(master URL|cpus per).*")) {
        throw new InputException("--spark: " + firstLine(e), e);
      }
      throw unreachable(conf, e);
    }
  }

  private static SweepException unreachable(SparkConf conf, Exception cause) {
    return new SweepException(
        "Spark did not start; is its master up at %s? It said: %s"
            .formatted(conf.get("spark.master"), firstLine(cause)),
        cause);
  }

  private static String firstLine(Exception failure) {
    return String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
  }

  /** The jars of the class path, less those in Spark's own folder, which every executor has. */
  private static List<Path> ownJars() {
    List<Path> jars =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toAbsolutePath())
            .filter(Files::isRegularFile)
            .toList();
    List<Path> sparks =
        jars.stream()
            .filter(jar -> String.valueOf(jar.getFileName()).startsWith("spark-core_"))
            .map(Path::getParent)
            .toList();
    return jars.stream().filter(jar -> !sparks.contains(jar.getParent())).toList();
  }
}
