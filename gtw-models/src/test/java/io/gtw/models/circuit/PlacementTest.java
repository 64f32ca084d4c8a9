package io.gtw.models.circuit;

import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.Diagnostics;
import io.gtw.Mode;
import io.gtw.Partition;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlacementTest {
  @TempDir Path folder;

  /** The messages between workers, and the least and most events of a worker over the mean. */
  private record Count(long crossing, double least, double most) {}

  @ParameterizedTest
  @ValueSource(ints = {2, 16})
  @Timeout(300)
  void s38584IsPlacedEvenlyWithAFifthOfTheMessagesOfRoundRobin(int workers) throws IOException {
    Circuit circuit = Samples.circuit(folder, Samples.iscas("s38584"), List.of());
    circuit.cycles = 200L;
    Count dealt = count(circuit, Partition.roundRobin(), workers);

    for (Partition partition : List.of(Partition.graph(), Partition.profile())) {
      Count placed = count(circuit, partition, workers);

      assertThat(placed.crossing()).isPositive().isLessThanOrEqualTo(dealt.crossing() / 5);
      assertThat(placed.least()).isGreaterThanOrEqualTo(0.9);
      assertThat(placed.most()).isLessThanOrEqualTo(1.1);
    }
  }

  /** A conservative run sends no message twice, so its counts are repeatable. */
  private static Count count(Circuit circuit, Partition partition, int workers) {
    Diagnostics run =
        circuit
            .build()
            .partition(partition)
            .workers(workers)
            .mode(Mode.CONSERVATIVE)
            .balance(false)
            .diagnose()
            .run()
            .diagnostics()
            .orElseThrow();
    var events =
        run.workers().stream().mapToLong(Diagnostics.Worker::committedEvents).summaryStatistics();
    return new Count(
        run.pairs().stream()
            .filter(pair -> pair.from() != pair.to())
            .mapToLong(Diagnostics.Pair::messages)
            .sum(),
        events.getMin() / events.getAverage(),
        events.getMax() / events.getAverage());
  }
}
