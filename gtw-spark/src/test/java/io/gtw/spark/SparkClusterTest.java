package io.gtw.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.models.phold.Phold;
import io.gtw.models.tandem.Tandem;
import io.gtw.sweep.Sweep;
import io.gtw.sweep.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A context of the application's own, with two cores in this process. */
class SparkClusterTest {
  private static JavaSparkContext spark;

  @TempDir Path folder;

  @BeforeAll
  static void startSpark() {
    SparkConf conf =
        new SparkConf()
            .set("spark.ui.enabled", "false")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer");
    spark = new JavaSparkContext("local[2]", "test", conf);
  }

  @AfterAll
  static void stopSpark() {
    spark.close();
  }

  @Test
  void writesTheSameBytesAsThisMachineDoes() {
    Sweep sweep = Sweep.of(Tandem.class).vary("stations", 1, 3).endTime(200).replications(3);

    Table there = sweep.csv(folder.resolve("there.csv")).runOn(SparkCluster.of(spark));

    assertThat(there).isEqualTo(sweep.csv(folder.resolve("here.csv")).run());
    assertThat(there.points().get(1).estimate("meanSojourn").count()).isEqualTo(3);
    assertThat(folder.resolve("there.csv")).hasSameBinaryContentAs(folder.resolve("here.csv"));
  }

  @Test
  void failuresAndWarningsComeHome() {
    List<String> warnings = new ArrayList<>();
    Sweep sweep = Sweep.of(Phold.class).vary("lps", 2, 100_000).endTime(1).replications(1);
    sweep.tune(run -> run.memory(1 << 20).warn("careful")).onWarning(warnings::add);

    Table table = sweep.runOn(SparkCluster.of(spark));

    assertThat(table.points())
        .extracting(point -> point.replications().get(0).failed())
        .containsExactly(false, true);
    assertThat(warnings).hasSize(2).contains("careful");
  }

  @Test
  void sweepInterruptedOnSparkGoesOnHere() throws IOException {
    Sweep sweep = Sweep.of(Tandem.class).endTime(200).replications(20);
    Table unbroken = sweep.run();
    sweep.csv(folder.resolve("t.csv"));
    sweep.onProgress(
        now -> {
          if (now.done() == 2 && now.resumed() == 0) {
            Thread.currentThread().interrupt();
          }
        });

    assertThat(sweep.runOn(SparkCluster.of(spark)).isComplete()).isFalse();

    assertThat(Thread.interrupted()).isTrue();
    assertThat(Files.readAllLines(folder.resolve("t.csv.journal"))).hasSize(1 + 2);
    assertThat(sweep.run()).isEqualTo(unbroken);
  }
}
