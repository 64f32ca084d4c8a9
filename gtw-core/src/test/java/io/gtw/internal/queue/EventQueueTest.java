package io.gtw.internal.queue;

import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.internal.jdk.RawMemory;
import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Instant;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.LongUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The queue against a sorted set. */
class EventQueueTest {
  private static final long BYTES = 300_000L * Event.HEADER_BYTES;

  enum Delays {
    EXPONENTIAL(random -> random.nextExponential()),
    TIES(random -> random.nextInt(3)),
    HEAVY_TAIL(random -> Math.pow(1 - random.nextDouble(), -8)),
    BIMODAL(random -> random.nextDouble() * 1e-6 + (random.nextInt(10) == 0 ? 1e9 : 0)),
    POWERS_OF_TWO(random -> Math.scalb(1.0, random.nextInt(-1074, 1000))),
    SUBNORMAL(random -> Double.MIN_VALUE * random.nextInt(50)),
    ADJACENT_DOUBLES(random -> 1 + Math.ulp(1.0) * random.nextInt(4)),
    UP_TO_THE_LARGEST(random -> random.nextBoolean() ? Double.MAX_VALUE : random.nextDouble());

    private final ToDoubleFunction<SplittableRandom> draw;

    Delays(ToDoubleFunction<SplittableRandom> draw) {
      this.draw = draw;
    }
  }

  enum Arrival {
    ASCENDING(i -> i),
    DESCENDING(i -> -i),
    INWARD(i -> i % 2 == 0 ? i : 1_000_000 - i),
    SCATTERED(i -> i * 0x9e3779b97f4a7c15L);

    private final LongUnaryOperator rank;

    Arrival(LongUnaryOperator rank) {
      this.rank = rank;
    }
  }

  private record Entry(double time, long rank, long serial, long address) {}

  private final long memory = RawMemory.allocate(BYTES);
  private final EventQueue queue = new EventQueue(event -> 0);
  private final TreeSet<Entry> expected =
      new TreeSet<>(
          Comparator.comparingDouble(Entry::time)
              .thenComparingLong(Entry::rank)
              .thenComparingLong(Entry::serial));
  private long added;

  @AfterEach
  void free() {
    queue.close();
    RawMemory.free(memory, BYTES);
  }

  @ParameterizedTest
  @EnumSource(Delays.class)
  void givesEventsInOrderAsItGrowsShrinksAndIsSwept(Delays delays) {
    for (int seed = 0; seed < 10; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double now = 0;
      added = 0;
      for (int phase = 0; phase < 12; phase++) {
        double adding = phase == 0 ? 1 : random.nextDouble(0.2, 0.9);
        for (int steps = 1 << random.nextInt(14); steps > 0; steps--) {
          if (expected.isEmpty() || random.nextDouble() < adding) {
            // A rollback puts events back before those already taken.
            double from = random.nextInt(50) == 0 ? now * random.nextDouble() : now;
            double time = from + delays.draw.applyAsDouble(random);
            add(Math.min(time, Double.MAX_VALUE), random.nextInt(-2, 3));
          } else {
            now = take();
          }
        }
        if (random.nextInt(4) == 0) {
          queue.removeIf(event -> Event.serial(event) % 3 == 0);
          expected.removeIf(entry -> entry.serial() % 3 == 0);
        }
        assertThat(queue.size()).isEqualTo(expected.size());
      }
      drain();
    }
  }

  @ParameterizedTest
  @EnumSource(Arrival.class)
  void ordersAHundredThousandEqualTimesThatArriveWhileItDrains(Arrival arrival) {
    add(8, 0);
    for (int i = 0; i < 150_000; i++) {
      add(7, arrival.rank.applyAsLong(i));
      if (i % 3 == 0) {
        take();
      }
    }
    assertThat(queue.size()).isEqualTo(100_001);
    drain();
  }

  private void add(double time, long rank) {
    long address = memory + added * Event.HEADER_BYTES;
    Event.write(address, time, rank, added, 0, 0);
    queue.add(time, address);
    expected.add(new Entry(time, rank, added++, address));
  }

  private double take() {
    Entry first = expected.pollFirst();
    if (queue.firstTime() != first.time() || queue.first() != first.address()) {
      throw new AssertionError("expected " + first + ", not one at " + queue.firstTime());
    }
    queue.removeFirst();
    return first.time();
  }

  private void drain() {
    while (!expected.isEmpty()) {
      take();
    }
    assertThat(queue.firstTime()).isEqualTo(Instant.NEVER);
  }
}
