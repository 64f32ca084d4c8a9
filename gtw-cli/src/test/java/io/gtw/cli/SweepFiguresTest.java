package io.gtw.cli;

import static io.gtw.cli.Invocation.gtw;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepFiguresTest {
  /** All but two weights lie in the bucket of 8,192, which reaches to 8,256. */
  private static final String SCALES =
      """
      import io.gtw.*;

      public class Scales implements Model {
        class Pan extends LogicalProcess<String> {
          final Histogram weight = new Histogram("weight");

          protected void start() {
            for (int i = 0; i < 100; i++) weight.add(8203.25 + i / 2.0);
            for (int i = 0; i < 2; i++) weight.add(9000 * i);
          }

          protected void handle(String load) {}

          protected void finish(Results results) {
            if (random().chance(0.5)) results.put("tare", 3);
          }
        }

        public Simulation build() { return Simulation.of(1, id -> new Pan()); }
      }
      """;

  @TempDir Path folder;

  @Test
  void quantileOwnsUpToItsBucketWhereverItIsShown() throws IOException {
    Path source = Files.writeString(folder.resolve("Scales.java"), SCALES);
    Path report = folder.resolve("report.html");

    String summary = gtw("sweep --replications 20 --report", report, source).flowed();
    JsonObject point =
        gtw("sweep --json", source).json().getAsJsonArray("points").get(0).getAsJsonObject();
    JsonObject p90 = point.getAsJsonObject("results").getAsJsonObject("weight.p90");

    assertThat(summary)
        .contains("weight.p90 8,192 ± 64")
        .containsPattern("tare 3 ± 0 \\(from \\d+");
    assertThat(p90.get("halfWidth").getAsDouble()).isEqualTo(64);
    assertThat(p90.get("rounding").getAsDouble()).isEqualTo(64);
    assertThat(report).content().contains("8,192\u00a0±\u00a064", "3 (from ");
    assertThat(gtw("sweep --replications 1", source).flowed()).contains("weight.p90 8,200 ");
    assertThat(gtw("run --report", report, source).flowed()).contains("weight.p90 8,200 ");
    assertThat(report).content().contains(">8,200<");
  }

  @Test
  void journalOfABuiltInModelFromTheFirstVersionIsTakenUp() throws IOException {
    Path csv = folder.resolve("t.csv");
    try (InputStream old = getClass().getResourceAsStream("central-server-0.1.0.journal")) {
      Files.copy(old, folder.resolve("t.csv.journal"));
    }

    gtw("sweep central-server --end 201 --replications 8 --csv", csv).isRefused("in its end time");
    Invocation sweep = gtw("sweep central-server --end 200 --replications 8 --csv", csv);

    assertThat(sweep.err()).contains("4 of 8 runs done");
    assertThat(Files.readAllLines(csv))
        .hasSize(9)
        .anyMatch(row -> row.contains("abfd5fb1b9764064"));
  }
}
