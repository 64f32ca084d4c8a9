package io.gtw.bench.queues;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.gtw.internal.jdk.RawMemory;
import io.gtw.internal.memory.Event;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The one contract of every structure. */
@Timeout(60)
class PendingEventsTest {
  private static final int STEPS = 12_000;
  private static final long BYTES = (long) STEPS * Event.HEADER_BYTES;

  private record Entry(double time, int priority, int sender, int count, long address) {}

  private final long memory = RawMemory.allocate(BYTES);

  @AfterEach
  void free() {
    RawMemory.free(memory, BYTES);
  }

  @ParameterizedTest
  @EnumSource
  void givesEventsByTimeThenPriorityThenSenderThenCountAsItGrowsAndShrinks(Structure structure) {
    for (Delays delays : Delays.values()) {
      var random = new SplittableRandom(delays.name().hashCode());
      var pending = structure.make();
      var expected =
          new PriorityQueue<>(
              Comparator.comparingDouble(Entry::time)
                  .thenComparingInt(Entry::priority)
                  .thenComparingInt(Entry::sender)
                  .thenComparingInt(Entry::count));
      double now = 0;
      for (int step = 0; step < STEPS; step++) {
        double adding = step / 3000 % 2 == 0 ? 0.8 : 0.15;
        if (expected.isEmpty() || random.nextDouble() < adding) {
          // A rollback puts events back before those already taken.
          double from = random.nextInt(50) == 0 ? Math.floor(now / 2) : now;
          double time = from + delays.quantile(random.nextDouble());
          long address = memory + (long) step * Event.HEADER_BYTES;
          expected.add(
              add(pending, new Entry(time, random.nextInt(2), random.nextInt(40), step, address)));
        } else {
          Entry first = expected.remove();
          now = pending.firstTime();
          assertThat(now).isEqualTo(first.time());
          assertThat(pending.takeFirst()).isEqualTo(first.address());
        }
      }
      pending.close();
    }
  }

  /** By Little's law, time advances by the mean delay while the whole queue turns over. */
  @ParameterizedTest
  @CsvSource({"EXPONENTIAL, 1", "BIMODAL, 10.5"})
  void holdModelIsInItsSteadyStateFromTheStart(Delays delays, double meanDelay) {
    int size = 50_000;
    try (var model = new HoldModel(Structure.LADDER.make(), delays, size)) {
      for (int i = 1; i < size; i++) {
        model.hold();
      }
      assertThat(model.hold()).isCloseTo(meanDelay, withinPercentage(5));
    }
  }

  private static Entry add(PendingEvents pending, Entry entry) {
    long rank = Event.rankOf(0, entry.priority(), entry.sender());
    long serial = Event.serialOf(entry.sender(), entry.count());
    Event.write(entry.address(), entry.time(), rank, serial, 0, 0);
    pending.add(entry.time(), entry.address());
    return entry;
  }
}
