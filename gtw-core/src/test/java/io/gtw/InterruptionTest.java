package io.gtw;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class InterruptionTest {
  private static Simulation endless() {
    return Puppet.ring(6, lp -> lp.flag = lp.random().chance(0.5));
  }

  private static void isTheSequentialRunUpToItsTime(Run stopped) {
    Run expected = Engine.SEQUENTIAL.run(endless().endTime(Math.nextUp(stopped.time())));

    assertThat(stopped.stopReason()).isEqualTo(StopReason.INTERRUPTED);
    assertThat(stopped.committedEvents()).isEqualTo(6 * (long) stopped.time());
    assertThat(stopped.digest()).isEqualTo(expected.digest());
  }

  @OnThreads
  void interruptStopsAtACommittedPointAndKeepsTheStatus(Engine engine) {
    Run run =
        engine.run(
            endless()
                .onProgress(
                    progress -> {
                      if (progress.time() > 10) {
                        Thread.currentThread().interrupt();
                      }
                    }));

    assertThat(Thread.interrupted()).isTrue();
    assertThat(run.time()).isGreaterThan(10);
    isTheSequentialRunUpToItsTime(run);
  }

  @OnThreads
  void timeLimitStopsAtACommittedPoint(Engine engine) {
    Run run = engine.run(endless().timeLimit(Duration.ofMillis(50)));

    assertThat(Thread.interrupted()).isFalse();
    isTheSequentialRunUpToItsTime(run);
  }

  @Test
  void anInterruptKeepsWhatHasRunThoughNoRoundOfGvtHasCoveredIt() {
    Thread starter = Thread.currentThread();
    CountDownLatch bothAreFar = new CountDownLatch(2);
    Simulation simulation =
        Puppet.ticking(
            2,
            lp -> {
              if (lp.now() == 10) {
                bothAreFar.countDown();
              }
              if (bothAreFar.getCount() == 0) {
                starter.interrupt();
                LockSupport.parkNanos(20_000_000);
              }
            });
    Run run = Engine.TWO_THREADS.run(simulation.mode(Mode.OPTIMISTIC).onWarning(unheard -> {}));

    assertThat(Thread.interrupted()).isTrue();
    assertThat(run.committedEvents()).isGreaterThanOrEqualTo(20);
  }

  @OnThreads
  void slowHandlerIsReportedWithLpTimeAndStackAndTheRunGoesOn(Engine engine) {
    Semaphore gate = new Semaphore(0);
    List<String> warnings = new ArrayList<>();
    Simulation simulation =
        Puppet.once(7, lp -> waitAt(gate))
            .patience(Duration.ofMillis(50))
            .onWarning(
                atTheGate(
                    warning -> {
                      warnings.add(warning);
                      gate.release(100);
                    }));

    assertThat(engine.run(simulation).committedEvents()).isEqualTo(1);
    assertThat(warnings.get(0)).contains("LP 1", "time 7.0", "InterruptionTest.waitAt");
  }

  @Test
  void interruptEndsARunWhoseHandlerNeverReturns() throws InterruptedException {
    Semaphore gate = new Semaphore(0);
    CompletableFuture<Thread> stuck = new CompletableFuture<>();
    Simulation simulation =
        Puppet.once(
                7,
                lp -> {
                  stuck.complete(Thread.currentThread());
                  waitAt(gate);
                })
            .patience(Duration.ofMillis(50))
            .onWarning(atTheGate(warning -> Thread.currentThread().interrupt()));

    try {
      assertThat(Engine.TWO_THREADS.failure(simulation))
          .hasMessageContainingAll("LP 1", "time 7.0", "InterruptionTest.waitAt");
      assertThat(Thread.interrupted()).isTrue();
    } finally {
      gate.release(100);
    }
    stuck.join().join();
  }

  /** On a busy machine, an LP's start may outlast so short a patience as well. */
  private static Consumer<String> atTheGate(Consumer<String> listener) {
    return warning -> {
      if (warning.contains("waitAt")) {
        listener.accept(warning);
      }
    };
  }

  private static void waitAt(Semaphore gate) {
    gate.acquireUninterruptibly();
  }
}
