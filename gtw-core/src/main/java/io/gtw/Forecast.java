package io.gtw;

import io.gtw.internal.kernel.Lookahead;
import io.gtw.internal.partition.Traffic;
import io.gtw.internal.platform.WholeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Gathers a simulation's traffic for placement: from the model, a pilot run or a file. */
final class Forecast implements Links {
  private final Traffic traffic;

  private Forecast(Simulation simulation) {
    traffic = new Traffic(simulation.lpCount);
  }

  static Traffic declared(Simulation simulation) {
    var forecast = new Forecast(simulation);
    try {
      simulation.links.accept(forecast);
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new SimulationException("declaring the links failed: " + e, e);
    }
    // A lookahead says that a pair talks, but not how much: it counts as the lightest link does.
    double lightest = forecast.lightest();
    for (Lookahead.Link pair : simulation.pairs.values()) {
      if (Double.isFinite(pair.amount())) {
        forecast.add(pair.from(), pair.to(), lightest);
      }
    }
    return forecast.traffic;
  }

  static Traffic measured(Simulation simulation) {
    var forecast = new Forecast(simulation);
    Pilot.measure(simulation, forecast);
    forecast.traffic.merge();
    return forecast.traffic;
  }

  static Traffic kept(Simulation simulation, Path path) {
    if (Files.exists(path)) {
      return ProfileFile.read(path, simulation.lpCount);
    }
    try (var file = new WholeFile(path)) {
      Traffic traffic = measured(simulation);
      // A pilot that was cut short must not pass for a whole one in later runs.
      if (!Thread.currentThread().isInterrupted()) {
        ProfileFile.write(traffic, file.stream());
        file.commit();
      }
      return traffic;
    } catch (IOException e) {
      throw new InputException("cannot write " + path + ": " + WholeFile.reasonFor(e), e);
    }
  }

  @Override
  public void add(int from, int to, double amount) {
    traffic.add(from, to, amount);
  }

  @Override
  public void load(int lp, double load) {
    traffic.setLoad(lp, load);
  }

  private double lightest() {
    double lightest = traffic.links() == 0 ? 1 : Double.MAX_VALUE;
    for (int link = 0; link < traffic.links(); link++) {
      lightest = Math.min(lightest, traffic.amount(link));
    }
    return lightest;
  }
}
