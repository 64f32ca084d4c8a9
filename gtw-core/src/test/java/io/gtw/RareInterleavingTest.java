package io.gtw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gtw.internal.launch.Options;
import io.gtw.internal.run.Scheduler;
import io.gtw.internal.run.Upheaval;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Situations that random models reach only once in many thousand seeds. */
@Timeout(120)
@Tag("slow")
class RareInterleavingTest {
  private static final int SEEDS = 1500;

  record Note(int to, double at) {}

  /** Passes a note on, unless it has had one before. */
  private static final class Relay extends LogicalProcess<Note> {
    private final double first;
    private final Note note;
    private boolean done;

    Relay(double first, Note note) {
      this.first = first;
      this.note = note;
    }

    @Override
    protected void start() {
      sendAt(id(), first, note);
    }

    @Override
    protected void handle(Note received) {
      if (!done && received.to() >= 0) {
        sendAt(received.to(), received.at(), new Note(-1, 0));
      }
      done = true;
    }
  }

  private static final class Leaver extends LogicalProcess<Note> {
    private final double time;
    private final boolean stops;

    Leaver(double time, boolean stops) {
      this.time = time;
      this.stops = stops;
    }

    @Override
    protected void start() {
      sendAt(id(), time, new Note(-1, 0));
    }

    @Override
    protected void handle(Note note) {
      if (stops) {
        requestStop();
      } else {
        delete();
      }
    }
  }

  private static final class Reporter extends LogicalProcess<Note> {
    @Override
    protected void start() {
      sendAt(id(), 1, new Note(-1, 0));
    }

    @Override
    protected void handle(Note note) {
      if (id() == 1) {
        throw new IllegalStateException("LP 1 fails");
      }
      output("LP " + id());
    }
  }

  /** LP 1's message to the conservative LP 2 is cancelled while LP 3 withholds a later send. */
  @Test
  void gvtMovesOnWhenTheEventThatHeldItWasCancelledWhileSetAside() {
    Note[] notes = {new Note(1, 3), new Note(2, 4), new Note(-1, 0), new Note(3, 6)};
    double[] firsts = {1, 3, Double.POSITIVE_INFINITY, 5};
    Policy[] policies = {
      Policy.optimistic(), Policy.optimistic(), Policy.conservative(), Policy.riskFree()
    };
    for (int seed = 0; seed < SEEDS; seed++) {
      Simulation simulation =
          Simulation.of(4, id -> new Relay(firsts[id], notes[id]))
              .mode(Mode.MIXED)
              .mix(id -> policies[id])
              .workers(3)
              .partition(Partition.of((lp, workers) -> Math.min(lp, 2)));

      assertThat(scheduled(simulation, seed).committedEvents()).isEqualTo(5);
    }
  }

  /** The deleted LP 0 gets two messages at time 5: one on speculation, and then one for good. */
  @Test
  void anIntermissionCopesWithHistoryOfADeletedLpThatHasBeenForgotten() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Simulation simulation =
          Simulation.of(
                  44,
                  id ->
                      switch (id) {
                        case 0 -> new Leaver(0.5, false);
                        case 1 -> new Relay(1, new Note(0, 5));
                        case 2 -> new Relay(4, new Note(0, 5));
                        case 3 -> new Leaver(4.5, true);
                        default -> new Relay(4 + id / 100.0, new Note(-1, 0));
                      })
              .lookahead(1)
              .mode(Mode.OPTIMISTIC)
              .workers(2)
              .partition(Partition.of((lp, workers) -> lp < 2 ? 0 : 1));

      Run run = scheduled(simulation, seed);

      assertThat(run.committedEvents()).isEqualTo(44);
      assertThat(run.time()).isEqualTo(5.5);
    }
  }

  /** LP 0 writes its line on speculation, at the instant at which LP 1 later fails for good. */
  @Test
  void anIntermissionAfterAFailureKeepsTheOutputThatCameBeforeIt() {
    for (int seed = 0; seed < SEEDS / 3; seed++) {
      List<String> lines = new ArrayList<>();
      Simulation simulation =
          Simulation.of(3, id -> new Reporter())
              .mode(Mode.OPTIMISTIC)
              .workers(2)
              .checked(true)
              .output(lines::add);
      Options.of(simulation).driver = new Upheaval(seed).scheduled(seed);

      assertThatThrownBy(simulation::run).hasMessageContaining("LP 1 fails");
      assertThat(lines).containsExactly("LP 0");
    }
  }

  private static Run scheduled(Simulation simulation, int seed) {
    Options.of(simulation).driver = Scheduler.seeded(seed);
    return simulation.checked(true).run();
  }
}
