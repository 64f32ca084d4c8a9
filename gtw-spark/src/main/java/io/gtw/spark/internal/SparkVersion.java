package io.gtw.spark.internal;

import io.gtw.InputException;

/** Refuses a Spark too old for this module, before a missing class of Scala's does. */
public final class SparkVersion {
  private SparkVersion() {}

  /** Passes a version such as 4.0.1 or a later one. */
  public static void require(String version) {
    if (version.matches("[0-3]\\..*")) {
      throw new InputException(
          "sweeps need Apache Spark 4.0 or later, and this is Spark " + version);
    }
  }
}
