package example;

import io.gtw.LogicalProcess;
import io.gtw.Model;
import io.gtw.Parameter;
import io.gtw.Results;
import io.gtw.Simulation;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/**
 * LPs that tick at times 1, 2, 3 and so on, with a parameter of every kind and faults on demand.
 */
public final class Clock implements Model {
  enum Fault {
    NONE,
    IN_BUILD,
    IN_HANDLER,
    RECURSION,
    OUTSIDE_CHANCE,
    ENDLESS_LOOP,
    HOARDING,
    HOARDING_IN_BUILD
  }

  record Tick() {}

  @Parameter(value = "Number of clocks", min = 1, max = 100)
  int lpCount = 2;

  @Parameter(value = "100% unused, like ${user.home}", above = 0, max = Double.POSITIVE_INFINITY)
  double horizon = 0.25;

  @Parameter("A finite number")
  Double offset;

  @Parameter("A text")
  String label = "";

  @Parameter("Some numbers")
  List<Long> marks = List.of(1L, 2L);

  @Parameter("Whether to print a line at the first tick")
  boolean announce;

  @Parameter("A file")
  Path table;

  @Parameter("What goes wrong")
  Fault fault = Fault.NONE;

  @Override
  public String description() {
    return "Clocks that tick.";
  }

  @Override
  public Simulation build() {
    if (fault == Fault.IN_BUILD) {
      throw new IllegalStateException("no clockwork");
    }
    if (fault == Fault.HOARDING_IN_BUILD) {
      label = "x".repeat(1 << 30);
    }
    return Simulation.of(lpCount, id -> new Ticker(fault, announce))
        .endTime(10)
        .conclude(
            results -> {
              results.describe("ticks", "ticks of all clocks");
              results.put("given", List.of(horizon, marks, announce).toString());
              results.put("label", label);
              results.put("wait.mean", 1234.5);
              results.put("wait.p99", Double.NaN);
              results.put("horizon", horizon);
            });
  }

  static final class Ticker extends LogicalProcess<Tick> {
    private final Fault fault;
    private final boolean announce;
    private long ticks;

    Ticker(Fault fault, boolean announce) {
      this.fault = fault;
      this.announce = announce;
    }

    @Override
    protected void start() {
      send(id(), 1, new Tick());
    }

    @Override
    protected void handle(Tick tick) {
      switch (fault) {
        case IN_HANDLER -> Integer.parseInt("tock");
        case RECURSION -> handle(tick);
        case OUTSIDE_CHANCE -> ticks = System.nanoTime();
        case ENDLESS_LOOP -> {
          while (true) {
            LockSupport.park();
          }
        }
        case HOARDING -> ticks += new long[1 << 28].length;
        default -> ticks++;
      }
      if (ticks <= 2) {
        output(id() + " at " + now());
      }
      if (announce && ticks == 1 && id() == 0) {
        onCommit(() -> System.out.println("ticking"));
      }
      send(id(), 1, tick);
    }

    @Override
    protected void finish(Results results) {
      results.add("ticks", ticks);
    }
  }
}
