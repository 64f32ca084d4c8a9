package io.gtw.internal.balance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

/** Plays out runs whose rate on each number of workers is known. */
class WorkerCountTunerTest {
  private static final double TICK = 0.02;

  private int changes;
  private double eventsASecond = 1e7;

  /** The seconds that a run takes which would take so many on one worker. */
  private double play(int most, double seconds, IntToDoubleFunction speedUp) {
    WorkerCountTuner tuner = new WorkerCountTuner(most, 1);
    int workers = 1;
    double clock = 0;
    for (double done = 0; done < seconds; done += TICK * speedUp.applyAsDouble(workers)) {
      clock += TICK;
      long now = (long) (clock * 1e9);
      int wanted = tuner.choose((long) (done * eventsASecond), 0, seconds - done, now);
      if (wanted != workers) {
        workers = wanted;
        changes++;
        tuner.changed(workers, now);
      }
    }
    return clock;
  }

  @Test
  void aShortRunStaysOnOneWorker() {
    play(8, 1, workers -> workers);

    assertThat(changes).isZero();
  }

  @Test
  void aFewSecondsAreWorthATrialOnlyIfEventsAreHeavy() {
    play(2, 4, workers -> workers);
    assertThat(changes).isZero();

    eventsASecond = 1e5;
    assertThat(play(2, 4, workers -> workers)).isLessThan(2.4);
  }

  @Test
  void workersThatPayAreUsed() {
    assertThat(play(2, 60, workers -> workers == 2 ? 1.8 : 1)).isLessThan(60 / 1.8 / 0.95);
  }

  @Test
  void workersThatDoNotPayAreSoonDoneWithout() {
    assertThat(play(2, 60, workers -> workers == 2 ? 0.3 : 1)).isLessThan(60 / 0.95);
  }

  @Test
  void theBestNumberMayLieBetweenOneAndAll() {
    IntToDoubleFunction bestAtEight = workers -> workers <= 8 ? workers : 64.0 / workers;

    assertThat(play(64, 2400, bestAtEight)).isLessThan(2400 / 8 / 0.9);
  }
}
