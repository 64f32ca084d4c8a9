package io.gtw;

import static io.gtw.Puppet.NOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.gtw.Puppet.Note;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A slow machine cannot fail these: each asserts only that something took at least its time. */
class PacingTest {
  private final CompletableFuture<Injector> injector = new CompletableFuture<>();
  private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();
  private Thread runner;

  private FutureTask<Run> launch(Simulation simulation) {
    FutureTask<Run> run =
        new FutureTask<>(simulation.output(lines::add).onPacedStart(injector::complete)::run);
    runner = new Thread(run);
    runner.setDaemon(true);
    runner.start();
    return run;
  }

  @OnThreads
  void nothingCommitsBeforeItsTimeAndTheAnswerIsThatOfAFreeRun(Engine engine) {
    List<Double> secondsEarly = new ArrayList<>();
    long started = System.nanoTime();
    Simulation ring =
        Puppet.ring(
                3,
                lp -> {
                  double due = lp.now() / 200;
                  lp.onCommit(() -> secondsEarly.add(due - (System.nanoTime() - started) / 1e9));
                })
            .endTime(31);

    Run paced = engine.run(ring.realtime(200));

    assertThat(secondsEarly).hasSize(90).allMatch(early -> early <= 0);
    assertThat(paced.digest()).isEqualTo(engine.run(Puppet.ring(3, lp -> {}).endTime(31)).digest());
  }

  @Test
  void workersSpeculateAheadOfTheClockAndAnInterruptUndoesThat() throws Exception {
    CountDownLatch handled = new CountDownLatch(1);
    Simulation tomorrow =
        Puppet.once(
            86_400,
            lp -> {
              lp.say("tomorrow");
              handled.countDown();
            });
    FutureTask<Run> run = launch(tomorrow.realtime(1).workers(2));

    handled.await();
    runner.interrupt();

    assertThat(run.get().stopReason()).isEqualTo(StopReason.INTERRUPTED);
    assertThat(run.get().committedEvents()).isZero();
    assertThat(run.get().results().count("handled")).isZero();
    assertThat(lines).isEmpty();
  }

  @OnThreads
  void eventsFromManyThreadsEachArriveOnceAtTheTimeGiven(Engine engine) throws Exception {
    FutureTask<Run> run = launch(engine.on(Puppet.listening(4)).realtime(10));
    Injector inlet = injector.get();
    List<FutureTask<List<String>>> callers = new ArrayList<>();
    for (int lp = 0; lp < 4; lp++) {
      int to = lp;
      callers.add(
          new FutureTask<>(
              () ->
                  IntStream.range(0, 200)
                      .mapToObj(n -> inlet.inject(to, new Note(n)) + " LP " + to + " " + n)
                      .toList()));
      new Thread(callers.get(lp)).start();
    }

    List<String> heard = new ArrayList<>();
    while (heard.size() < 800) {
      heard.add(lines.take());
    }
    assertThatIllegalArgumentException().isThrownBy(() -> inlet.injectAt(0, 0, NOTE));
    runner.interrupt();

    assertThat(run.get().committedEvents()).isEqualTo(800);
    for (FutureTask<List<String>> caller : callers) {
      assertThat(heard).containsSubsequence(caller.get());
    }
    assertThatIllegalStateException().isThrownBy(() -> inlet.inject(0, NOTE));
  }

  @Test
  void injectionRollsBackWhatRanAhead() throws Exception {
    CountDownLatch ranAhead = new CountDownLatch(1);
    Simulation simulation =
        Puppet.of(
            2,
            lp -> lp.sendIf(0, 0, 86_400, NOTE),
            (lp, message) -> {
              if (message.equals(NOTE)) {
                ranAhead.countDown();
              } else {
                lp.output("event " + lp.handled);
                lp.requestStop();
              }
            });
    FutureTask<Run> run = launch(simulation.realtime(1).workers(2));

    ranAhead.await();
    injector.get().inject(0, new Note(1));

    assertThat(run.get().stopReason()).isEqualTo(StopReason.REQUESTED);
    assertThat(run.get().rolledBackEvents()).isPositive();
    assertThat(lines).containsExactly("event 1");
  }

  @OnThreads
  void slowHandlerIsReportedAsLateness(Engine engine) {
    // The event is due 1 ms after the start, and its handler takes 100.
    Simulation slow =
        Puppet.once(1, lp -> Puppet.pause(Duration.ofMillis(100))).realtime(1000).endTime(2);

    assertThat(engine.run(slow).lateness()).isGreaterThanOrEqualTo(0.09);
  }

  @OnThreads
  void runWithNoEventsLastsUntilItsEndTime(Engine engine) {
    Run run = engine.run(Puppet.listening(2).realtime(100).endTime(5));

    assertThat(run.seconds()).isGreaterThanOrEqualTo(0.05);
  }
}
