package io.gtw.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.Diagnostics;
import io.gtw.Diagnostics.Culprit;
import io.gtw.Diagnostics.Pair;
import io.gtw.Diagnostics.Worker;
import io.gtw.Mode;
import io.gtw.report.internal.page.Page.Point;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each test spoils one thing about a healthy run of ten seconds on four workers. */
class AdviceTest {
  private Mode mode = Mode.OPTIMISTIC;
  private int cpus = 4;
  private int spare;
  private double seconds = 10;
  private double lateness;
  private long shortages;
  private List<Worker> workers = alike(4, 990, 10, 0.5);
  private List<Pair> pairs = List.of(new Pair(0, 0, 40, 1), new Pair(0, 1, 60, 1));
  private List<Culprit> culprits = List.of();

  @Test
  void healthyRunIsToldOfIdleCpusAlone() {
    assertOnly("", "well used", "99%", "95%");
    cpus = 16;
    assertOnly("--workers 16", "well used");
  }

  @Test
  void sequentialRunIsOfferedAModeThatTakesMoreWorkers() {
    mode = Mode.SEQUENTIAL;
    workers = alike(1, 1_000_000, 0, 0);
    assertOnly("--mode optimistic --workers 4", "One worker", "10,000 ns");
  }

  @Test
  void shortageAsksForTwiceTheCap() {
    shortages = 1200;
    assertOnly("--memory 128m", "1,200 times", "64 MiB");
  }

  @Test
  void workersBeyondTheCpusAreNamed() {
    cpus = 2;
    assertOnly("--workers 2", "4 workers share 2 CPUs");
  }

  @Test
  void shortRunIsNotJudged() {
    seconds = 0.3;
    workers = alike(4, 100, 900, 0.2);
    assertOnly("--end", "too short", "0.3 s");
  }

  @Test
  void pacedRunIsNotBlamedForIdling() {
    lateness = 0.002;
    workers = alike(4, 100, 0, 9.9);
    assertOnly("", "--realtime", "0.002 s");
  }

  @Test
  void workersThatTheEngineLeftOutAreNotAnUnevenLoad() {
    spare = 1;
    workers = List.of(new Worker(8, 1000, 0, 10, 0), new Worker(0, 5, 0, 10, 9));
    assertOnly("--workers 2", "chose 1 worker.");
  }

  @Test
  void busiestWorkerIsNamedWhenTheOthersIdle() {
    Worker light = new Worker(1, 100, 0, 10, 8);
    workers = List.of(light, light, new Worker(1, 700, 0, 10, 0), light);
    assertOnly("--partition profile", "Worker 2 committed 180% more", "60%");
  }

  @Test
  void workerThatJoinedLateIsNotAnUnevenLoad() {
    workers = List.of(new Worker(1, 700, 300, 10, 0), new Worker(1, 70, 30, 1, 0));
    assertOnly("--partition profile", "Rollbacks waste work");
  }

  @Test
  void unevenCountsThatCostNoTimeAreLeftAlone() {
    workers = List.of(new Worker(1, 100, 0, 10, 0), new Worker(1, 900, 0, 10, 0));
    cpus = 2;
    assertOnly("", "well used");
  }

  @Test
  void rollbacksAreLaidAtTheDoorOfAnLpOnlyIfItCausedMany() {
    workers = alike(4, 700, 300, 0);
    culprits = List.of(new Culprit(17, "Hub", 5, 600));
    assertOnly("--partition profile", "30% of the events", "LP 17 (Hub) caused 50%");
    culprits = List.of(new Culprit(17, "Hub", 5, 6));
    assertThat(advice().get(0).detail()).doesNotContain("Hub");
  }

  @Test
  void thrashingAsksForHalfTheWorkers() {
    workers = alike(4, 200, 800, 0);
    assertOnly("--workers 2", "80% of the events");
  }

  @Test
  void idlenessIsCuredAccordingToTheMode() {
    workers = alike(4, 1000, 0, 7.5);
    assertOnly("--workers 1", "75%");
    mode = Mode.CONSERVATIVE;
    assertOnly("--mode optimistic", "75%", "lookahead");
  }

  @Test
  void trafficMattersWhenEventsAreSmall() {
    workers = alike(4, 100_000_000, 0, 0);
    assertOnly("--workers 1", "60% of the messages", "100 ns");
    pairs = List.of(new Pair(0, 0, 99, 1), new Pair(0, 1, 1, 1));
    assertOnly("", "well used");
  }

  @Test
  void causesComeFirstAndThereAreAtMostThreePoints() {
    shortages = 1;
    cpus = 3;
    workers = alike(4, 100_000_000, 50_000_000, 5);
    assertThat(advice())
        .extracting(Point::options)
        .containsExactly("--memory 128m", "--workers 3", "--partition profile");
  }

  @Test
  void shareIsAllOrNothingOnlyIfItIsSo() {
    assertThat(List.of(0.0, 1e-9, 0.125, 0.99999, 1.0))
        .extracting(EngineMetrics::percent)
        .containsExactly("0%", "0.1%", "12.5%", "99.9%", "100%");
  }

  private void assertOnly(String options, String... words) {
    assertThat(advice()).extracting(Point::options).containsExactly(options);
    assertThat(advice().get(0).gist() + advice().get(0).detail()).contains(words);
  }

  private List<Point> advice() {
    Diagnostics found =
        new Diagnostics(List.of(), workers, pairs, culprits, 0, shortages, 64 << 20);
    return Advice.on(
        new EngineMetrics(mode, workers.size() - spare, cpus, seconds, lateness, found));
  }

  private static List<Worker> alike(int count, long committed, long undone, double idleSeconds) {
    return Collections.nCopies(count, new Worker(1, committed, undone, 10, idleSeconds));
  }
}
