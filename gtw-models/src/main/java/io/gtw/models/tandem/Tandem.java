package io.gtw.models.tandem;

import io.gtw.LogicalProcess;
import io.gtw.Model;
import io.gtw.Parameter;
import io.gtw.Results;
import io.gtw.Simulation;

/** A source, a line of stations and a sink, each an LP that sends to the next. */
public final class Tandem implements Model {
  @Parameter(value = "Number of queues in the line", min = 1, max = 10_000_000)
  int stations = 8;

  @Parameter(value = "Jobs that arrive in a unit of time", above = 0)
  double arrivalRate = 0.8;

  @Parameter(value = "Jobs that a busy station serves in a unit of time", above = 0)
  double serviceRate = 1;

  @Override
  public String description() {
    return "A Poisson source feeds a line of M/M/1 queues.";
  }

  @Override
  public Simulation build() {
    int lps = stations + 2;
    double meanGap = 1 / arrivalRate;
    double meanService = 1 / serviceRate;
    Simulation simulation =
        Simulation.of(
                lps,
                id ->
                    id == 0
                        ? new Source(meanGap)
                        : id < lps - 1 ? new Station(meanService) : new Sink())
            .endTime(5e6 * meanGap / lps);
    if (arrivalRate >= serviceRate) {
      simulation.warn(
          "--arrival-rate is not below --service-rate, so the queues have no steady state"
              + " and meanSojourn grows with --end");
    }
    return simulation;
  }

  record Job(double arrivedAt) {}

  /** Hears from no other LP, so nothing but the engine keeps it from racing ahead. */
  static final class Source extends LogicalProcess<Job> {
    private final double meanGap;

    Source(double meanGap) {
      this.meanGap = meanGap;
    }

    @Override
    protected void start() {
      drawArrival();
    }

    @Override
    protected void handle(Job job) {
      drawArrival();
    }

    private void drawArrival() {
      var job = new Job(now() + random().exponential(meanGap));
      sendAt(id() + 1, job.arrivedAt(), job);
      sendAt(id(), job.arrivedAt(), job);
    }
  }

  /** First come, first served: a job's departure is known as it arrives, so no queue is kept. */
  static final class Station extends LogicalProcess<Job> {
    private final double meanService;
    private double freeAt;

    Station(double meanService) {
      this.meanService = meanService;
    }

    @Override
    protected void handle(Job job) {
      freeAt = Math.max(freeAt, now()) + random().exponential(meanService);
      sendAt(id() + 1, freeAt, job);
    }
  }

  static final class Sink extends LogicalProcess<Job> {
    private long jobs;
    private double totalSojourn;

    @Override
    protected void handle(Job job) {
      jobs++;
      totalSojourn += now() - job.arrivedAt();
    }

    @Override
    protected void finish(Results results) {
      results.put("jobs", jobs);
      results.describe("jobs", "that have left the last station");
      results.put("meanSojourn", totalSojourn / jobs);
      results.describe("meanSojourn", "time from arrival to leaving the last station");
    }
  }
}
