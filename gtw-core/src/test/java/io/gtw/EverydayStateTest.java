package io.gtw;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.text.DecimalFormat;
import java.text.SimpleDateFormat;
import java.time.Clock;
import java.time.Duration;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.GregorianCalendar;
import java.util.LinkedList;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.Stack;
import java.util.TimeZone;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** State as people write it rolls back, and is not refused. */
class EverydayStateTest {
  /** Makes some state, and gives what changes it and reads it. */
  interface Use {
    long next(long value);
  }

  static final class User extends Probe.Wandering {
    final Use use;
    long checksum;

    User(Use use) {
      this.use = use;
    }

    @Override
    void act() {
      checksum = Actors.fold(checksum, use.next(random().nextInt(100)));
    }

    @Override
    protected void finish(Results results) {
      results.add("sum", checksum >> 8);
    }
  }

  static final class Lease implements AutoCloseable {
    long closed;

    @Override
    public void close() {
      closed++;
    }
  }

  static final class OutOfStock extends RuntimeException {
    private static final long serialVersionUID = 1;
    long seen;
  }

  enum Kind {
    OWN_CLOCK {
      @Override
      Use make() {
        Clock clock = new Heirs.Dial();
        return value -> ((Heirs.Dial) clock).millis += value;
      }
    },
    CLOCK_BEHIND_ANOTHER {
      @Override
      Use make() {
        Heirs.Dial own = new Heirs.Dial();
        Clock later = Clock.offset(own, Duration.ofDays(1));
        return value -> (own.millis += value) + later.millis();
      }
    },
    CALENDAR_AND_FORMATS {
      @Override
      Use make() {
        Calendar date = new GregorianCalendar(2020, Calendar.JANUARY, 1);
        SimpleDateFormat days = new SimpleDateFormat("yyyy-MM-dd z", Locale.ROOT);
        days.setTimeZone(TimeZone.getTimeZone("Europe/Paris"));
        DecimalFormat cents = new DecimalFormat("0.00");
        DateTimeFormatter iso = DateTimeFormatter.ISO_INSTANT;
        return value -> {
          date.add(Calendar.DATE, (int) value);
          return (days.format(date.getTime()) + cents.format(value) + iso.format(date.toInstant()))
              .hashCode();
        };
      }
    },
    EXCEPTIONS {
      @Override
      Use make() {
        Exception[] last = {new OutOfStock(), null};
        return value -> {
          try {
            Integer.parseInt("x" + value);
          } catch (NumberFormatException e) {
            last[1] = e;
          }
          return ((OutOfStock) last[0]).seen += last[1].getMessage().length();
        };
      }
    },
    STALE_VIEW {
      @Override
      Use make() {
        List<Long> all = new ArrayList<>();
        Object[] window = {null};
        return value -> {
          window[0] = all.subList(0, all.size());
          all.add(value);
          return all.hashCode();
        };
      }
    },
    HELD_BY_A_COMPOSED_FUNCTION_ALONE {
      @Override
      Use make() {
        long[] sum = {0};
        Function<Long, Long> add = value -> sum[0] += value;
        return add.andThen(total -> total * 3)::apply;
      }
    },
    RESOURCES_IN_THE_HEAP {
      @Override
      Use make() {
        Lease lease = new Lease();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ByteBuffer ring = ByteBuffer.allocate(16);
        return value -> {
          lease.close();
          bytes.write((int) value);
          (ring.hasRemaining() ? ring : ring.clear()).put((byte) value);
          return lease.closed + bytes.size() + Arrays.hashCode(ring.array());
        };
      }
    };

    abstract Use make();
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void rollsBack(Kind kind) {
    Supplier<Simulation> model = () -> Simulation.of(6, id -> new User(kind.make())).endTime(60);

    assertThat(Answer.afterRollbacks(Engine.interleaved(model.get(), 1)))
        .isEqualTo(Engine.SEQUENTIAL.answer(model.get()));
  }

  @Test
  void aTableThatManyComparatorsReadIsNotRefused() {
    int[] ranks = {2, 1, 0};
    Simulation model =
        Simulation.of(
            2,
            id ->
                new DigestTest.Holder(
                    new PriorityQueue<Integer>(Comparator.comparingInt(i -> ranks[i]))));

    assertThat(model.run().stopReason()).isEqualTo(StopReason.NO_EVENTS);
  }

  static final class Balance extends BigDecimal {
    private static final long serialVersionUID = 1;
    int reads;

    Balance() {
      super(1);
    }
  }

  static final class Account extends LogicalProcess<Object> {
    final BigDecimal balance = new Balance();

    @Override
    protected void handle(Object message) {}
  }

  @Test
  void aChangingSubclassOfAValueInAFieldOfThatValueIsNamed() {
    assertThat(Engine.SEQUENTIAL.failure(Simulation.of(1, id -> new Account())))
        .hasMessageContainingAll("Account.balance", "Declare the field as a Balance");
  }

  record Cargo(
      ArrayList<Integer> list,
      List<LinkedList<String>> nested,
      Deque<Long> deque,
      Stack<Integer> stack) {}

  @OnEveryEngine
  void aListInAMessageArrivesAsItsOwnClass(Engine engine) {
    Stack<Integer> stack = new Stack<>();
    stack.push(4);
    Cargo cargo =
        new Cargo(
            new ArrayList<>(List.of(1)),
            List.of(new LinkedList<>(List.of("a"))),
            new ArrayDeque<>(List.of(2L, 3L)),
            stack);
    Simulation model =
        Puppet.of(
            2,
            lp -> lp.sendIf(0, 1, 1, cargo),
            (lp, message) -> {
              Cargo got = (Cargo) message;
              got.list().add(9);
              lp.output(
                  got.list() + got.nested().get(0).getFirst() + got.deque() + got.stack().pop());
            });

    assertThat(engine.output(model)).containsExactly("[1, 9]a[2, 3]4");
  }

  /** Gives each full batch away behind a view, and its commit action then empties the batch. */
  static final class Batcher extends Probe.Wandering {
    @Shared final List<List<Integer>> archive;
    List<Integer> batch = new ArrayList<>();

    Batcher(List<List<Integer>> archive) {
      this.archive = archive;
    }

    @Override
    void act() {
      batch.add(1 + random().nextInt(9));
      if (batch.size() == 5) {
        List<Integer> full = Collections.synchronizedList(batch);
        batch = new ArrayList<>();
        onCommit(
            () -> {
              full.replaceAll(value -> -value);
              archive.add(full);
            });
      }
    }
  }

  @Test
  void aRollbackNeverWritesIntoWhatACommitActionWasGiven() {
    for (long seed = 0; seed < 10; seed++) {
      List<List<Integer>> archive = new ArrayList<>();
      Simulation model = Engine.interleaved(Simulation.of(6, id -> new Batcher(archive)), seed);

      assertThat(model.runUntil(200).rolledBackEvents()).isPositive();
      assertThat(archive)
          .isNotEmpty()
          .allMatch(batch -> batch.size() == 5 && Collections.max(batch) < 0);
    }
  }
}
