package io.gtw.models.centralserver;

import io.gtw.InputException;
import io.gtw.Model;
import io.gtw.Parameter;
import io.gtw.Results;
import io.gtw.Simulation;
import io.gtw.process.Facility;
import io.gtw.process.Site;
import java.util.List;

/** Jobs take turns at a computer's CPU and its disks, and now and then move to another computer. */
public final class CentralServer implements Model {
  @Parameter(value = "Number of computers", min = 1, max = 1_000_000)
  int computers = 64;

  @Parameter(value = "Jobs that each computer starts with", min = 1, max = 100_000_000)
  int jobs = 16;

  @Parameter(value = "I/O devices of each computer, which share one queue", min = 1)
  int disks = 10;

  @Parameter(value = "Mean of the exponential CPU burst, in milliseconds", above = 0)
  double cpuTime = 0.1;

  @Parameter(value = "Fixed part of an I/O, in milliseconds; it is the lookahead", min = 0)
  double ioFixed = 0.5;

  @Parameter(value = "Mean of the exponential part of an I/O, in milliseconds", min = 0)
  double ioRandom = 0.5;

  @Parameter(value = "Probability that a job stays at its computer after an I/O", min = 0, max = 1)
  double stay = 0.99;

  record Job() {}

  final class Computer extends Site {
    private final Facility cpu = facility("cpu", 1);
    private final Facility io = facility("io", disks);

    Computer() {
      life(Job.class)
          .use(cpu, job -> random().exponential(cpuTime))
          .when(job -> leaves(), steps -> steps.ship(io, job -> ioTime(), job -> another()))
          .use(io, job -> ioTime())
          .repeat();
    }

    @Override
    protected void start() {
      for (int i = 0; i < jobs; i++) {
        send(id(), 0, new Job());
      }
    }

    private boolean leaves() {
      return computers > 1 && !random().chance(stay);
    }

    private double ioTime() {
      return ioFixed + ioRandom * random().exponential(1);
    }

    private int another() {
      return (id() + 1 + random().nextInt(computers - 1)) % computers;
    }
  }

  @Override
  public String description() {
    return "Computers of one CPU and many disks pass a fixed number of jobs among them.";
  }

  @Override
  public Simulation build() {
    double io = ioFixed + ioRandom;
    if (io == 0) {
      throw new InputException("--io-fixed and --io-random cannot both be 0");
    }
    double mostCycles = Math.min(jobs / (cpuTime + io), Math.min(1 / cpuTime, disks / io));
    return Simulation.of(computers, id -> new Computer())
        .lookahead(ioFixed)
        .endTime(Math.ceil(2.5e6 / (computers * mostCycles)))
        .conclude(CentralServer::summarise);
  }

  private static void summarise(Results results) {
    results.put("cycles", results.tally("io.response").count());
    results.describe("cycles", "of a CPU burst and an I/O, completed");
    for (String name : List.of("cpu", "io")) {
      results.put(name + "Utilisation", results.number(name + ".utilisation.meanOfEach"));
      results.describe(name + "Utilisation", "share of the time that a server is busy");
      results.put(name + "Queue", results.number(name + ".queue.meanOfEach"));
      results.describe(name + "Queue", "mean jobs waiting at one computer");
      results.put(name + "Response", results.number(name + ".response.mean"));
      results.describe(name + "Response", "mean milliseconds of waiting and service");
      List.of(".utilisation", ".queue", ".response").forEach(each -> results.remove(name + each));
    }
  }
}
