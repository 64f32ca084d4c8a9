package io.gtw.internal.launch;

import io.gtw.internal.base.Failure;
import io.gtw.internal.run.Outcome;
import io.gtw.internal.worker.Inspection;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Runs a simulation under inspection, and then plainly, and requires the same of both. */
public final class CheckRun {
  private CheckRun() {}

  public static long run(Options options, Supplier<Binding> bindings) {
    AssertWarning.warnIfOff(options);
    List<Launch.Ending> inspected = new ArrayList<>();
    Inspection inspection = Inspection.first();
    Outcome outcome;
    try {
      outcome = new Launch(options, bindings.get(), inspection, inspected).run().outcome();
    } catch (Failure finding) {
      if (inspection.isVague()) {
        // This throws a finding that names the one event, unless the change does not recur.
        new Launch(options, bindings.get(), inspection.closer(), new ArrayList<>()).run();
      }
      throw finding;
    }
    List<Launch.Ending> plain = new ArrayList<>();
    if (outcome.ending() == Outcome.Ending.INTERRUPTED
        || new Launch(options, bindings.get(), null, plain).run().outcome().ending()
            == Outcome.Ending.INTERRUPTED) {
      options.warnings.accept(
          "the check was cut short, so constructors and start() are unchecked; give it an end time that it can reach");
    } else if (!plain.equals(inspected)) {
      int first = 0;
      while (first + 1 < Math.min(plain.size(), inspected.size())
          && plain.get(first).equals(inspected.get(first))) {
        first++;
      }
      throw new Failure(
          "LP %s ends in another state when the model runs again with the same seed. A constructor"
                  .formatted(plain.get(first).lp())
              + " or start() depends on an outside source of chance, or on a static field."
              + inspection.hints());
    }
    inspection.warnings().forEach(options.warnings);
    return outcome.counts().committed();
  }
}
