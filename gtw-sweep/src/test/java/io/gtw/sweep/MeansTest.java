package io.gtw.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeansTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  @Test
  void sumThatARunNeverMadeIsZeroThereAndOtherFiguresAreLeftOut() {
    Point point = Sweep.of(Ferry.class).replications(40).run().points().get(0);
    Estimate calls = point.estimate("calls");
    int towed = (int) Math.round(40 * calls.mean());

    assertThat(towed).isBetween(1, 39);
    assertThat(point.estimate("tugs")).isEqualTo(calls);
    assertThat(point.estimate("tow.count")).isEqualTo(calls);
    assertThat(point.estimate("fuel").mean()).isCloseTo(2.5 * calls.mean(), within(1e-12));
    assertThat(point.estimate("tow.mean")).isEqualTo(new Estimate(towed, 7, 0));
    assertThat(point.estimate("crew")).isEqualTo(new Estimate(towed, 4, 0));
  }

  @Test
  void pointWhereNoRunMadeASumHasZerosInTheTableAndTheCsv() throws IOException {
    Table table = sweep(0, 1).run();

    assertThat(table.points().get(0).estimate("tugs")).isEqualTo(new Estimate(3, 0, 0));
    assertThat(table.points().get(0).estimate("crew").count()).isZero();
    List<String> rows = Files.readAllLines(csv());
    assertThat(rows.get(0)).contains("tow.count,tow.mean,tow.deviation");
    Map<String, String> first = new HashMap<>();
    String[] cells = rows.get(1).split(",", -1);
    for (String name : rows.get(0).split(",", -1)) {
      first.put(name, cells[first.size()]);
    }
    assertThat(first)
        .containsAllEntriesOf(Map.of("tugs", "0", "fuel", "0", "crew", "", "tow.mean", ""));
  }

  @Test
  void intervalOfAQuantileCoversTheTruthThoughAllRunsShareABucket() {
    Point point = Sweep.of(Ferry.class).run().points().get(0);

    // The bucket of 2,048 reaches from 2,040 to 2,064.
    Map.of("crossing.p50", 2045.0, "crossing.p90", 2049.0, "crossing.p99", 2049.9)
        .forEach(
            (name, truth) ->
                assertThat(truth)
                    .isBetween(point.estimate(name).low(), point.estimate(name).high()));
    assertThat(point.estimate("crossing.p50").halfWidth()).isLessThan(16);
    assertThat(point.roundingOf("crossing.mean")).isZero();
  }

  @Test
  void journalRemembersSumsAndRoundings() throws IOException {
    Table unbroken = sweep(1, 0).run();
    byte[] bytes = Files.readAllBytes(csv());
    JournalTest.interruptAfter(3, sweep(1, 0));

    Table resumed = sweep(1, 0).run();

    assertSame(resumed, unbroken);
    assertThat(csv()).hasBinaryContent(bytes);
    assertThat(warnings).isEmpty();
  }

  @Test
  void rowsOfTheFirstVersionAreKeptAndTheirSumsFoundOut() throws IOException {
    Table unbroken = sweep(1, 0).run();
    JournalTest.interruptAfter(3, sweep(1, 0));
    rewriteAsTheFirstVersionDid();

    Table resumed = sweep(1, 0).run();

    assertSame(resumed, unbroken);
    Point old = resumed.points().get(0);
    assertThat(old.replications()).extracting(Replication::digest).containsOnly("old");
    assertThat(old.estimate("afloat.weightedMean").count()).isZero();
    assertThat(warnings).singleElement().asString().contains("earlier version");
  }

  private static void assertSame(Table resumed, Table unbroken) {
    for (int i = 0; i < 2; i++) {
      for (String name : List.of("tugs", "fuel", "tow.count", "crew", "crossing.p99")) {
        assertThat(resumed.points().get(i).estimate(name))
            .as(name)
            .isEqualTo(unbroken.points().get(i).estimate(name));
      }
    }
  }

  private void rewriteAsTheFirstVersionDid() throws IOException {
    Path journal = folder.resolve("ferry.csv.journal");
    List<String> lines = new ArrayList<>(Files.readAllLines(journal));
    Map<Integer, Replication> read = new HashMap<>();
    lines.removeIf(
        line -> JournalLine.readRow(line, new Design(new Grid(), 6, 1, null, null), read));
    for (int run : read.keySet()) {
      Map<String, Object> bare = new LinkedHashMap<>(read.get(run).results());
      bare.remove("afloat.weightedMean");
      lines.add(JournalLine.row(run, Map.of(), new Replication(1, 1, "old", bare, null)));
    }
    Files.write(journal, lines);
  }

  private Sweep sweep(Object... risks) {
    return Sweep.of(Ferry.class)
        .vary("risk", risks)
        .replications(3)
        .parallel(1)
        .csv(csv())
        .onWarning(warnings::add);
  }

  private Path csv() {
    return folder.resolve("ferry.csv");
  }
}
