package io.gtw;

import io.gtw.internal.launch.Options;
import io.gtw.internal.run.Outcome;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Runs a script in legs, each from the checkpoint of the one before and on workers, a mode and
 * pools of its own. A leg gets to an early end, or is killed just after a checkpoint at a pause.
 */
final class Relay {
  private static final class Killed extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private static final int LEGS = 3;

  private final Script script;
  private final SplittableRandom random;
  private final Supplier<Simulation> model;
  private final Consumer<String> note;
  private final Trial.Lines lines = new Trial.Lines();

  Relay(Script script, SplittableRandom random, Supplier<Simulation> model, Consumer<String> note) {
    this.script = script;
    this.random = random;
    this.model = model;
    this.note = note;
  }

  Run run() {
    try {
      Path file = Files.createTempFile("relay", ".checkpoint");
      try {
        for (int leg = 0; leg < LEGS - 1; leg++) {
          runEarly(leg(file, leg));
        }
        return run(leg(file, LEGS - 1), script.end, 0);
      } finally {
        script.lines = lines;
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Simulation leg(Path file, int leg) {
    // The script is shared data, which must be as it was when the first leg began.
    script.lines = new Trial.Lines();
    script.allEvents.set(0);
    script.conservativeEvents.set(0);
    Simulation simulation =
        model
            .get()
            .mode(Mode.values()[random.nextInt(Mode.values().length)])
            .mix(lp -> Script.POLICIES.get((lp + leg) % Script.POLICIES.size()))
            .workers(1 + random.nextInt(5))
            .partition(random.nextBoolean() ? Partition.block() : Partition.roundRobin())
            .pool(Pool.values()[random.nextInt(Pool.values().length)])
            .output(script.lines::add);
    if (leg < LEGS - 1) {
      simulation.checkpoint(Checkpointing.to(file));
    }
    return leg == 0 ? simulation : simulation.resume(Checkpoint.read(file));
  }

  private void runEarly(Simulation simulation) {
    try {
      run(simulation, Math.rint(4 * random.nextDouble() * script.end) / 4, 1 + random.nextInt(3));
      note.accept("resumed from an end");
    } catch (Killed e) {
      note.accept("resumed from a pause");
    }
  }

  /** With 0 for the pause, it is not killed. */
  private Run run(Simulation simulation, double end, int fatalPause) {
    try (Session session = simulation.open()) {
      var driver = Options.of(simulation).driver;
      int[] pauses = {0};
      Options.of(simulation).driver =
          executive -> {
            if (fatalPause > 0 && pauses[0] == fatalPause) {
              throw new Killed();
            }
            Outcome outcome = driver.apply(executive);
            pauses[0] += outcome.ending() == Outcome.Ending.PAUSED ? 1 : 0;
            return outcome;
          };
      if (Options.of(simulation).resumed == null) {
        script.injections.forEach(each -> session.inject(each.to(), each.time(), each.note()));
      }
      session.advanceTo(Math.max(end, session.time()));
      return session.finish();
    } finally {
      lines.addAll(script.lines);
    }
  }
}
