package io.gtw.internal.balance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Feeds the balancer what workers would measure of a made-up load. */
class BalancerTest {
  private static final int LPS = 4000;
  private static final long TICK = 20_000_000;
  private static final int EVENTS_IN_TICK = 4000;

  private final Balancer balancer = new Balancer();
  private final SplittableRandom random = new SplittableRandom(1);
  private int[] owners;
  private List<Activity> totals;
  private long now;
  private int moves;
  private int surveys;

  /** The time of one event at an LP, in nanoseconds. */
  private IntUnaryOperator cost = lp -> 100;

  private void start(int workers) {
    owners = IntStream.range(0, LPS).map(lp -> lp * workers / LPS).toArray();
    totals = IntStream.range(0, workers).mapToObj(worker -> Activity.NONE).toList();
  }

  /** Events go to LPs of a range, each from the LP that a function gives. */
  private void run(int ticks, int first, int count, IntUnaryOperator senderTo) {
    for (int tick = 0; tick < ticks; tick++) {
      now += TICK;
      surveys += balancer.wantsSamples() ? 1 : 0;
      totals = measure(first, count, senderTo);
      int[] planned = balancer.look(totals, owners, 0, now);
      if (planned != null) {
        owners = planned;
        moves++;
        balancer.moved(1_000_000, now);
      }
    }
  }

  private List<Activity> measure(int first, int count, IntUnaryOperator senderTo) {
    Samples[] samples = new Samples[totals.size()];
    Arrays.setAll(samples, worker -> new Samples());
    long[] busy = new long[samples.length];
    for (int event = 0; event < EVENTS_IN_TICK; event++) {
      int lp = first + random.nextInt(count);
      samples[owners[lp]].add(senderTo.applyAsInt(lp), lp, cost.applyAsInt(lp));
      busy[owners[lp]] += cost.applyAsInt(lp);
    }
    List<Activity> next = new ArrayList<>();
    for (int worker = 0; worker < samples.length; worker++) {
      Activity before = totals.get(worker);
      next.add(
          new Activity(
              before.committed() + samples[worker].size,
              0,
              before.idleNanos() + TICK - busy[worker],
              now,
              balancer.wantsSamples() ? samples[worker] : Samples.NONE));
    }
    return next;
  }

  private double unevenness(int first, int count) {
    double[] loads = new double[totals.size()];
    IntStream.range(first, first + count).forEach(lp -> loads[owners[lp]] += cost.applyAsInt(lp));
    var all = Arrays.stream(loads).summaryStatistics();
    return all.getMax() / all.getAverage();
  }

  @Test
  void evenLoadIsNeitherSampledNorMoved() {
    start(2);
    run(200, 0, LPS, lp -> lp);

    assertThat(surveys).isZero();
    assertThat(moves).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4})
  void aHotSpotIsSpreadAndThenLeftAlone(int workers) {
    start(workers);
    run(100, 200, 600, lp -> lp + 1);

    assertThat(unevenness(200, 600)).isLessThan(1.12);
    assertThat(moves).isBetween(1, 3);
    assertThat(IntStream.range(200, 800).filter(lp -> owners[lp] != owners[lp + 1]).count())
        .isLessThanOrEqualTo(3L * workers);
  }

  @Test
  void aHotSpotThatMovesIsFollowed() {
    start(2);
    for (int first = 0; first < LPS; first += 800) {
      run(15, first, 800, lp -> lp);
      assertThat(unevenness(first, 800)).isLessThan(1.12);
    }
  }

  @Test
  void aHotSpotTooQuickToFollowIsMetByStripes() {
    start(2);
    for (int first = 0; first < 2000; first += 50) {
      run(1, first, 200, lp -> lp + 1);
    }

    for (int first = 2500; first < LPS - 200; first += 100) {
      assertThat(unevenness(first, 200)).isLessThan(1.3);
    }
  }

  @Test
  void loadIsTimeAndNotACountOfEvents() {
    start(2);
    cost = lp -> lp < LPS / 2 ? 500 : 100;
    run(100, 0, LPS, lp -> lp);

    assertThat(unevenness(0, LPS)).isLessThan(1.12);
  }

  /** LPs talk within their class modulo 10, so ids say nothing. */
  @Test
  void lpsThatTalkToEachOtherMoveTogether() {
    start(2);
    run(50, 0, 200, lp -> lp % 10 + 10 * random.nextInt(20));

    assertThat(unevenness(0, 200)).isLessThan(1.12);
    long split =
        IntStream.range(0, 10)
            .filter(c -> IntStream.range(0, 20).anyMatch(i -> owners[c + 10 * i] != owners[c]))
            .count();
    assertThat(split).isLessThanOrEqualTo(1);
  }

  /** Rests of 0.1 s, doubled each time, leave room for 8 surveys in 20 s. */
  @Test
  void loadThatNoMoveCanEvenOutIsSampledEverMoreRarely() {
    start(2);
    run(1000, 7, 1, lp -> lp);

    assertThat(moves).isZero();
    assertThat(surveys).isBetween(1, 8);
  }
}
