package io.gtw.sweep;

import io.gtw.InputException;
import io.gtw.LogicalProcess;
import io.gtw.Model;
import io.gtw.Parameter;
import io.gtw.Results;
import io.gtw.Simulation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;

/** One die, thrown at times 1, 2, 3 and so on. One with 13 sides throws an exception instead. */
public final class Dice implements Model {
  static final AtomicInteger STARTED = new AtomicInteger();

  record Throw() {}

  @Parameter(value = "Sides of the die", min = 1)
  int sideCount = 6;

  @Parameter("Added to the mean")
  double offset;

  @Parameter("A text, which is a result and the name of one")
  String label = "plain";

  @Parameter("A file that must be there")
  Path rules;

  @Override
  public Simulation build() {
    if (rules != null && !Files.exists(rules)) {
      throw new InputException("there is no file " + rules);
    }
    return Simulation.of(1, id -> make()).endTime(101).warn("dice are a vice");
  }

  private Die make() {
    STARTED.incrementAndGet();
    return new Die();
  }

  final class Die extends LogicalProcess<Throw> {
    private long sum;
    private long count;

    @Override
    protected void start() {
      send(id(), 1, new Throw());
    }

    @Override
    protected void handle(Throw next) {
      if (sideCount == 13) {
        throw new IllegalStateException("unlucky");
      }
      sum += 1 + random().nextInt(sideCount);
      count++;
      send(id(), 1, next);
    }

    @Override
    protected void finish(Results results) {
      results.put("throws", count);
      results.put("mean", offset + (double) sum / count);
      results.put(label, label);
    }
  }
}
