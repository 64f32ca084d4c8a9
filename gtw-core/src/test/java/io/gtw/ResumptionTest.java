package io.gtw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gtw.internal.launch.Options;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a resumed run takes from its checkpoint, and what from the calls around it. */
class ResumptionTest {
  @TempDir Path folder;

  private static Simulation model() {
    return Puppet.ticking(1, lp -> {}).workers(1).seed(3).endTime(150);
  }

  private Checkpoint savedAt(double time, Simulation simulation) {
    Path file = folder.resolve("metronome");
    try (Session session = simulation.checkpoint(Checkpointing.to(file)).open()) {
      session.advanceTo(time);
      session.finish();
    }
    return Checkpoint.read(file);
  }

  @Test
  void runThatReachedItsEndGoesOnToALaterOneInEitherOrderOfTheCalls() {
    Checkpoint saved = savedAt(70, model().endTime(70));
    assertThat(model().resume(saved).run().committedEvents()).isEqualTo(149);
    assertThat(model().endTime(90).resume(saved).run().committedEvents()).isEqualTo(89);
    assertThat(model().resume(saved).endTime(90).run().committedEvents()).isEqualTo(89);
    assertThatThrownBy(model().endTime(60).resume(saved)::run)
        .hasMessageContaining("it has reached time 70.0");
  }

  @Test
  void runThatWasCutShortKeepsItsEndUnlessAnotherIsAskedFor() {
    Checkpoint saved = savedAt(70, model().endTime(400));
    assertThat(model().resume(saved).run().committedEvents()).isEqualTo(399);
    assertThat(model().endTime(150).resume(saved).run().committedEvents()).isEqualTo(149);
    assertThat(model().endTime(500).resume(saved).run().committedEvents()).isEqualTo(499);
  }

  @Test
  void runThatPassedTheModelsOwnEndStaysWhereItIs() {
    Checkpoint saved = savedAt(200, model().endTime(200));
    assertThat(model().resume(saved).run().committedEvents()).isEqualTo(199);
  }

  @Test
  void modelsOwnSeedGivesWayButOneThatIsAskedForIsRefused() {
    Checkpoint saved = savedAt(70, model().seed(7).warmUp(5));
    assertThat(model().resume(saved).run().seed()).isEqualTo(7);
    assertThatThrownBy(model().seed(8).resume(saved)::run)
        .hasMessageContaining("its seed is 7, and cannot become 8");
    assertThatThrownBy(model().warmUp(6).resume(saved)::run)
        .hasMessageContaining("its warm-up is 5.0, and cannot become 6.0");
  }

  @Test
  void zeroDelayLimitIsTheCheckpointsUnlessAnotherIsAskedFor() {
    Checkpoint saved = savedAt(70, model().zeroDelayLimit(9));
    assertThat(Options.of(model().resume(saved)).zeroDelayLimit).isEqualTo(9);
    assertThat(Options.of(model().zeroDelayLimit(4).resume(saved)).zeroDelayLimit).isEqualTo(4);
  }

  @Test
  void settingsOfTheCheckpointCanBeMadeToPrevail() {
    Checkpoint saved = savedAt(70, model().endTime(70));
    Run run = saved.settingsInto(model().seed(8)).resume(saved).run();
    assertThat(run.committedEvents()).isEqualTo(69);
    assertThat(run.seed()).isEqualTo(3);
  }
}
