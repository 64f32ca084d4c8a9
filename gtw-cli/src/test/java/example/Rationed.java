package example;

import io.gtw.Model;
import io.gtw.Parameter;
import io.gtw.Simulation;
import io.gtw.models.tandem.Tandem;
import java.util.concurrent.Semaphore;

/** A tandem line that hangs once a process has built its ration, so that no sweep ends early. */
public final class Rationed implements Model {
  private static final Semaphore RATION =
      new Semaphore(Integer.getInteger("ration", Integer.MAX_VALUE));

  @Parameter("The end time")
  double length = 100;

  @Override
  public Simulation build() {
    try {
      RATION.acquire();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return new Tandem().build().endTime(length);
  }
}
