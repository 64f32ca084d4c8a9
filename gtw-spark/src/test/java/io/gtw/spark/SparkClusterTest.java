package io.gtw.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gtw.InputException;
import io.gtw.loader.internal.model.ModelFinder;
import io.gtw.models.phold.Phold;
import io.gtw.models.tandem.Tandem;
import io.gtw.sweep.Estimate;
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
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A context of the application's own, with two cores in this process. */
@Tag("slow")
class SparkClusterTest {
  private static JavaSparkContext spark;

  @TempDir Path folder;

  @BeforeAll
  static void startSpark() {
    SparkConf conf =
        new SparkConf()
            .set("spark.ui.enabled", "false")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.driver.maxResultSize", "32k")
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
  void runsOnOneExecutorShareNoStaticsAndKeepTheirSumsAndRoundings() throws IOException {
    String mill =
        """
        import io.gtw.*;

        public class Mill implements Model {
          static int ground;

          @Parameter("Sacks") int sacks;

          class Stone extends LogicalProcess<String> {
            final Histogram grain = new Histogram("grain");

            protected void start() { for (int i = 0; i < 3; i++) grain.add(1000 + 100 * i); }

            protected void handle(String sack) {}

            protected void finish(Results results) { if (ground > 0) results.add("flour", ground); }
          }

          public Simulation build() {
            ground += sacks;
            return Simulation.of(1, id -> new Stone());
          }
        }
        """;
    Path source = Files.writeString(folder.resolve("Mill.java"), mill);
    Sweep sweep = Sweep.of(new ModelFinder(List.of()).find("" + source, unused -> {}).type());
    sweep.vary("sacks", 3, 0).replications(3);

    Table there = sweep.csv(folder.resolve("there.csv")).runOn(SparkCluster.of(spark));
    sweep.csv(folder.resolve("here.csv")).run();

    assertThat(there.points())
        .extracting(point -> point.estimate("flour"))
        .containsExactly(new Estimate(3, 3, 0), new Estimate(3, 0, 0));
    assertThat(there.points().get(0).estimate("grain.p50")).isEqualTo(new Estimate(3, 1104, 8));
    assertThat(folder.resolve("there.csv")).hasSameBinaryContentAs(folder.resolve("here.csv"));
  }

  @Test
  void resultsMayAddUpToMoreThanTheDriversLimit() {
    Sweep sweep = Sweep.of(Tandem.class).endTime(10).replications(60);

    assertThat(sweep.runOn(SparkCluster.of(spark))).isEqualTo(sweep.run());
  }

  @Test
  void contextOfAnOldSparkIsRefusedWithTheLeastVersion() {
    JavaSparkContext old =
        new JavaSparkContext(spark.sc()) {
          @Override
          public String version() {
            return "3.5.6";
          }
        };

    assertThatThrownBy(() -> SparkCluster.of(old))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("4.0 or later", "3.5.6");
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
