package io.gtw;

import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.Diagnostics.Pair;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class DiagnosticsTest {
  private static Simulation oneTellsTwo() {
    return Puppet.ticking(3, lp -> lp.sendIf(1, 2, 0.25, Puppet.NEWS)).endTime(1000.5);
  }

  @Test
  void aRunKeepsNoneUnlessAsked() {
    assertThat(oneTellsTwo().run().diagnostics()).isEmpty();
  }

  @Test
  void theyCountEachWorkersEventsAndMessagesAndNameTheLateSender() {
    Run run = Engine.INTERLEAVED.run(oneTellsTwo().diagnose());
    Diagnostics diagnostics = run.diagnostics().orElseThrow();

    assertThat(diagnostics.workers())
        .extracting(Diagnostics.Worker::committedEvents)
        .containsExactly(1000L, 1000L, 2000L);
    assertThat(diagnostics.pairs().stream().filter(pair -> pair.messages() > 0))
        .extracting(pair -> new Pair(pair.from(), pair.to(), pair.messages(), 0))
        .containsExactlyInAnyOrder(
            new Pair(0, 0, 1000, 0),
            new Pair(1, 1, 1000, 0),
            new Pair(1, 2, 1000, 0),
            new Pair(2, 2, 1000, 0));
    assertThat(diagnostics.culprits().get(0).lp()).isEqualTo(1);
    assertThat(diagnostics.culprits().get(0).type()).isEqualTo("Puppet");
  }

  @Test
  void aLongTimelineIsThinnedEvenly() {
    DiagnosticsLog logbook = new DiagnosticsLog();
    for (int second = 0; second < 100_000; second++) {
      logbook.offer(new Diagnostics.Sample(second, 0, 0, 0, 0));
    }

    assertThat(logbook.timeline).hasSize(391);
    for (int i = 0; i < logbook.timeline.size(); i++) {
      assertThat(logbook.timeline.get(i).seconds()).isEqualTo(256.0 * i);
    }
  }

  /** The supervisor acts on wall time, so the run grows until it has had enough. */
  @Test
  void unevenLoadMovesLpsAndLeavesTheAnswerAlone() {
    Consumer<Puppet> halfTalk =
        lp -> {
          if (lp.id() < 32) {
            lp.send(lp.id() ^ 1, 0.25, Puppet.NEWS);
          }
        };
    Simulation simulation =
        Puppet.ticking(64, halfTalk)
            .partition(Partition.of((lp, workers) -> lp < 60 ? 0 : 1))
            .diagnose();
    Run run;
    double end = 5000;
    do {
      end *= 2;
      run = simulation.workers(2).runUntil(end);
    } while (run.diagnostics().orElseThrow().migrations() == 0 && !Thread.interrupted());

    assertThat(run.diagnostics().orElseThrow().workers().get(1).lps()).isNotEqualTo(4);
    assertThat(simulation.balance(false).run().diagnostics().orElseThrow().migrations()).isZero();
    assertThat(simulation.workers(1).run().digest()).isEqualTo(run.digest());
  }
}
