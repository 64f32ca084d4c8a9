package io.gtw;

import static io.gtw.Puppet.NOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
  @TempDir Path folder;

  private static Simulation chatter() {
    return Puppet.ring(4, lp -> lp.say("é"));
  }

  /** At time 1 each LP hears from itself, and later from the LP before it. */
  private static List<String> chatterUntil(int end) {
    List<String> lines = new ArrayList<>();
    for (int time = 1; time < end; time++) {
      for (int sender = 0; sender < 4; sender++) {
        lines.add(time + ".0 LP " + (time == 1 ? sender : (sender + 1) % 4) + " é");
      }
    }
    return lines;
  }

  @OnEveryEngine
  void eachLineAppearsOnceInEventOrder(Engine engine) {
    assertThat(engine.output(chatter().endTime(3000))).isEqualTo(chatterUntil(3000));
  }

  @OnEveryEngine
  void commitActionsRunOnceInOrderWithTheLinesOnTheCallersThread(Engine engine) {
    List<String> seen = new ArrayList<>();
    Thread caller = Thread.currentThread();
    Simulation simulation =
        Puppet.ring(
            4,
            lp -> {
              lp.say("é");
              lp.onCommit(() -> seen.add(Thread.currentThread() == caller ? "acted" : "elsewhere"));
            });

    engine.run(simulation.output(seen::add).endTime(1000));

    assertThat(seen)
        .isEqualTo(
            chatterUntil(1000).stream().flatMap(line -> List.of(line, "acted").stream()).toList());
  }

  @OnThreads
  void fileGrowsBesideItsPlaceWhileTheRunGoesOn(Engine engine) throws IOException {
    Path file = folder.resolve("out.txt");
    Simulation endless =
        chatter()
            .output(file)
            .onProgress(
                progress -> {
                  assertThat(file).doesNotExist();
                  if (folder.resolve("out.txt.partial").toFile().length() > 0) {
                    Thread.currentThread().interrupt();
                  }
                });

    Run run = engine.run(endless);

    assertThat(Thread.interrupted()).isTrue();
    assertThat(Files.readAllLines(file)).isEqualTo(chatterUntil((int) run.time() + 1));
    assertThat(folder.toFile().list()).containsExactly("out.txt");
  }

  @OnEveryEngine
  void failedRunLeavesEveryOldFileAsItWas(Engine engine) throws IOException {
    Path old = Files.writeString(folder.resolve("old.txt"), "precious");
    Simulation simulation =
        Puppet.ring(
            4,
            lp -> {
              lp.say("new");
              lp.output("side", "new");
              lp.send(0, lp.now() < 100 ? Double.POSITIVE_INFINITY : -1, NOTE);
            });

    engine.failure(simulation.output(old).output("side", folder.resolve("side.txt")));

    assertThat(old).hasContent("precious");
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("old.txt", "old.txt.failed", "side.txt.failed");
  }

  @Test
  void channelsGoToTheirOwnFiles() {
    Path side = folder.resolve("side.txt");
    Simulation simulation =
        Puppet.once(
            7,
            lp -> {
              lp.output("main");
              lp.output("side", "aside");
              lp.output("unwanted", "dropped");
            });

    assertThat(Engine.TWO_THREADS.output(simulation.output("side", side))).containsExactly("main");
    assertThat(side).hasContent("aside");
  }

  @Test
  void fileThatCannotBeMadeIsRefusedBeforeTheRun() {
    assertThatThrownBy(chatter().output(folder.resolve("absent/out.txt"))::run)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("out.txt", "no such file or directory");
  }

  @OnThreads
  void stalledConsumerHoldsTheWorkersBack(Engine engine) {
    AtomicLong reached = new AtomicLong();
    AtomicLong consumed = new AtomicLong();
    AtomicLong reachedInTheStall = new AtomicLong();
    Simulation simulation =
        Puppet.ticking(
            3,
            lp -> {
              lp.output("line");
              reached.accumulateAndGet(lp.handled, Math::max);
            });

    engine.run(
        simulation
            .endTime(200_001)
            .output(
                line -> {
                  while (consumed.get() == 0
                      && reachedInTheStall.getAndSet(reached.get()) < reached.get()) {
                    Puppet.pause(Duration.ofMillis(200));
                  }
                  consumed.incrementAndGet();
                }));

    assertThat(reachedInTheStall).hasValueLessThan(100_000);
    assertThat(consumed).hasValue(600_000);
  }
}
