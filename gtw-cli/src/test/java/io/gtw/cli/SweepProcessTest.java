package io.gtw.cli;

import static io.gtw.cli.Invocation.gtw;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.LINUX)
class SweepProcessTest extends InOwnProcess {
  private static final int RATION = 20;
  private static final String SWEEP =
      "sweep example.Rationed --vary length=100..500:100 --replications 84 --csv";

  @Test
  @Timeout(300)
  void sweepKilledAtTwentyRandomMomentsGoesOnToTheSameBytes() throws Exception {
    Random random = new Random(7);
    long startUp = 1;
    for (int kill = 0; kill < 20; kill++) {
      long began = System.nanoTime();
      start();
      if (kill % 4 == 3) {
        // Late in its start, it is reading or mending the journal.
        Thread.sleep((long) (startUp * random.nextDouble(0.5, 1)));
      } else {
        awaitRows(1 + random.nextInt(RATION / 2));
        startUp = (System.nanoTime() - began) / 1_000_000;
        Thread.sleep(random.nextInt(10), random.nextInt(1_000_000));
      }
      assertThat(process.destroyForcibly().waitFor()).isEqualTo(128 + 9);
      assertThat(csv()).doesNotExist();
    }
    long kept = lines() - 1;

    Invocation last = gtw(SWEEP, csv());

    Invocation unbroken = gtw(SWEEP, folder.resolve("unbroken.csv"));
    assertThat(kept).isGreaterThanOrEqualTo(15);
    assertThat(last.err()).contains("with " + kept + " of 420 runs done");
    assertThat(last.flowed()).isEqualTo(unbroken.flowed());
    assertThat(csv()).hasSameBinaryContentAs(folder.resolve("unbroken.csv"));
    assertThat(Files.readAllLines(csv())).hasSize(1 + 420);
  }

  @Test
  void signalGivesTheMeansSoFarAndKeepsTheJournal() throws Exception {
    start();
    awaitRows(3);
    gtw(SWEEP, csv()).isRefused("another sweep is writing");

    process.toHandle().destroy();

    Invocation run = Invocation.of(process);
    assertThat(run.code()).as(run.err()).isEqualTo(130);
    assertThat(run.out()).contains("was interrupted", "meanSojourn", "length=100");
    assertThat(run.err()).contains("goes on from here").doesNotContain("failed");
    assertThat(lines()).isGreaterThan(3);
  }

  private void start() throws IOException {
    String options = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dration=" + RATION;
    start(Jdk.THIS.java(List.of(), options + " io.gtw.cli.Gtw " + SWEEP, csv()));
  }

  private void awaitRows(int more) throws Exception {
    long wanted = Math.max(1, lines()) + more;
    while (lines() < wanted) {
      assertThat(process.isAlive()).isTrue();
      Thread.sleep(2);
    }
  }

  private long lines() throws IOException {
    Path journal = folder.resolve("table.csv.journal");
    return Files.exists(journal)
        ? Files.readString(journal).chars().filter(c -> c == '\n').count()
        : 0;
  }

  private Path csv() {
    return folder.resolve("table.csv");
  }
}
