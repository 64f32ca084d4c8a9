package io.gtw;

import static io.gtw.Puppet.NOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.gtw.internal.jdk.RawMemory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ManyRunsTest {
  private final long bytesBefore = RawMemory.allocatedBytes();
  private final List<Thread> workersBefore = workers();

  private static List<Thread> workers() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().startsWith("gtw-"))
        .toList();
  }

  private static Simulation small(long seed) {
    return Puppet.ring(6, lp -> lp.flag = lp.random().chance(0.5)).seed(seed).endTime(50);
  }

  @AfterEach
  void nothingIsLeft() {
    assertThat(workers()).isSubsetOf(workersBefore);
    assertThat(RawMemory.allocatedBytes()).isEqualTo(bytesBefore);
  }

  @OnThreads
  void oneSimulationRunsAgainAndAgainWithOneAnswer(Engine engine) {
    Simulation simulation = small(1);
    String digest = Engine.SEQUENTIAL.run(simulation).digest();

    for (int i = 0; i < 30; i++) {
      assertThat(engine.run(simulation).digest()).isEqualTo(digest);
    }
  }

  @Test
  void aRunHoldsThreadsAndMemoryWhileItLasts() {
    Engine.TWO_THREADS.run(
        Puppet.once(
            7,
            lp -> {
              assertThat(workers()).hasSize(workersBefore.size() + 2);
              assertThat(RawMemory.allocatedBytes()).isGreaterThan(bytesBefore);
            }));
  }

  @Test
  void simulationsRunAtOnceWithoutMeeting() throws Exception {
    List<FutureTask<Run>> runs = new ArrayList<>();
    for (int seed = 0; seed < 12; seed++) {
      Simulation simulation = small(seed).workers(1 + seed % 3);
      runs.add(new FutureTask<>(simulation::run));
      new Thread(runs.get(seed)).start();
    }

    for (int seed = 0; seed < 12; seed++) {
      assertThat(runs.get(seed).get().digest())
          .isEqualTo(Engine.SEQUENTIAL.run(small(seed)).digest());
    }
  }

  @OnThreads
  void noWayOfEndingLeaks(Engine engine) {
    engine.failure(Puppet.once(7, lp -> lp.send(99, 1, NOTE)));
    engine.failure(Puppet.starting(3, lp -> lp.send(99, 1, NOTE)));
    engine.failure(Puppet.ring(3, lp -> lp.send(0, 1, NOTE)).memory(256 << 10));
    engine.run(Puppet.ring(3, Puppet::requestStop));
    engine.run(Puppet.ring(3, lp -> {}).timeLimit(Duration.ofMillis(10)));
    small(1).check();
    Simulation rejected =
        Puppet.ring(3, lp -> lp.say("hello"))
            .output(
                line -> {
                  throw new IllegalStateException("the consumer's own fault");
                });
    assertThatIllegalStateException().isThrownBy(() -> engine.run(rejected));
  }
}
