package io.gtw.models.centralserver;

import io.gtw.models.EveryMode;
import io.gtw.models.Replications;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class CentralServerTest {
  private final CentralServer model = new CentralServer();

  @Test
  void exponentialServersMatchMeanValueAnalysis() {
    model.computers = 3;
    model.jobs = 4;
    model.disks = 3;
    model.cpuTime = 0.25;
    model.ioFixed = 0;
    model.ioRandom = 1;
    model.stay = 0.5;
    Exact exact = meanValueAnalysis();

    var runs = new Replications(model.build().warmUp(100).endTime(10_100));

    runs.assertCovers("cycles", 10_000 * model.computers * exact.throughput());
    runs.assertCovers("cpuUtilisation", exact.throughput() * model.cpuTime);
    runs.assertCovers("cpuResponse", exact.cpuResponse());
    runs.assertCovers("ioResponse", exact.ioResponse());
    runs.assertCovers("ioQueue", exact.throughput() * (exact.ioResponse() - model.ioRandom));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0})
  void everyModeGivesOneAnswerWithOrWithoutLookahead(double ioFixed) {
    model.computers = 8;
    model.stay = 0.8;
    model.ioFixed = ioFixed;

    EveryMode.assertAgreesAndPassesTheCheck(model.build().endTime(50));
  }

  record Exact(double throughput, double cpuResponse, double ioResponse) {}

  /** By symmetry every CPU and every I/O queue has one throughput, whatever the routing. */
  private Exact meanValueAnalysis() {
    int population = model.computers * model.jobs;
    double atCpu = 0;
    double[] atIo = new double[population + 1]; // The probability of so many jobs at one I/O queue.
    atIo[0] = 1;
    Exact exact = null;
    for (int n = 1; n <= population; n++) {
      double cpu = model.cpuTime * (1 + atCpu);
      double io = 0;
      for (int j = 1; j <= n; j++) {
        io += j * model.ioRandom / Math.min(j, model.disks) * atIo[j - 1];
      }
      exact = new Exact(n / (model.computers * (cpu + io)), cpu, io);
      atCpu = exact.throughput() * cpu;
      double occupied = 0;
      for (int j = n; j >= 1; j--) {
        atIo[j] = exact.throughput() * model.ioRandom / Math.min(j, model.disks) * atIo[j - 1];
        occupied += atIo[j];
      }
      atIo[0] = 1 - occupied;
    }
    return exact;
  }
}
