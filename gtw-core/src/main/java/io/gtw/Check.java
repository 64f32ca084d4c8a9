package io.gtw;

import io.gtw.internal.kernel.Inspection;
import java.util.ArrayList;
import java.util.List;

/** Runs a simulation under inspection, and then plainly, and requires the same of both. */
final class Check {
  private Check() {}

  static long run(Simulation simulation) {
    Asserts.warnIfOff(simulation);
    List<Launch.Ending> inspected = new ArrayList<>();
    Inspection inspection = Inspection.first();
    Run run;
    try {
      run = new Launch(simulation, inspection, inspected).run();
    } catch (SimulationException finding) {
      if (inspection.isVague()) {
        // This throws a finding that names the one event, unless the change does not recur.
        new Launch(simulation, inspection.closer(), new ArrayList<>()).run();
      }
      throw finding;
    }
    List<Launch.Ending> plain = new ArrayList<>();
    if (run.stopReason() == StopReason.INTERRUPTED
        || new Launch(simulation, null, plain).run().stopReason() == StopReason.INTERRUPTED) {
      simulation.warnings.accept(
          "the check was cut short, so constructors and start() are unchecked; give it an end time that it can reach");
    } else if (!plain.equals(inspected)) {
      int first = 0;
      while (first + 1 < Math.min(plain.size(), inspected.size())
          && plain.get(first).equals(inspected.get(first))) {
        first++;
      }
      throw new SimulationException(
          "LP %s ends in another state when the model runs again with the same seed. A constructor"
                  .formatted(plain.get(first).lp())
              + " or start() depends on an outside source of chance, or on a static field."
              + inspection.hints());
    }
    inspection.warnings().forEach(simulation.warnings);
    return run.committedEvents();
  }
}
