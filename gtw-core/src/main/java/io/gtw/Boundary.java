package io.gtw;

import io.gtw.internal.base.Failure;
import io.gtw.internal.launch.BadInput;
import io.gtw.internal.state.ScopedThread;
import java.util.function.Supplier;

/** Where a call enters the executive, and the executive's failures become the API's. */
final class Boundary {
  private Boundary() {}

  static <T> T get(Supplier<T> job) {
    try {
      // The call may come from a handler or a finish of another run.
      return ScopedThread.unscoped(() -> Finishing.within(null, job));
    } catch (Failure failure) {
      throw new SimulationException(String.valueOf(failure.getMessage()), failure.getCause());
    } catch (BadInput fault) {
      InputException passedOn = new InputException(String.valueOf(fault.getMessage()));
      passedOn.initCause(fault.getCause());
      throw passedOn;
    }
  }

  static void run(Runnable job) {
    get(
        () -> {
          job.run();
          return job;
        });
  }
}
