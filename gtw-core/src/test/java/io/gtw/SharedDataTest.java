package io.gtw;

import static io.gtw.Warnings.assertThatOnly;
import static io.gtw.Warnings.warningsOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.process.Site;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The sound ways to use data outside LPs, which must draw no warning. */
class SharedDataTest {
  static final class Account {
    int sales;
  }

  static final class Market implements Model {
    final Map<String, Integer> prices = new HashMap<>(Map.of("tea", 1, "rye", 2));
    final TreeMap<Integer, String> bands = new TreeMap<>(Map.of(0, "low", 3, "high"));
    final List<Double> ledger = new ArrayList<>();
    final List<Account> accounts = List.of(new Account(), new Account());
    final PrintWriter trace = new PrintWriter(new StringWriter());
    boolean verbose;
    double fare = 1;
    int started;
    int finished;
    int traced;

    @Override
    public Simulation build() {
      return Simulation.of(2, id -> new Reads());
    }

    final class Reads extends Probe {
      @Override
      protected void start() {
        started++;
        super.start();
      }

      @Override
      void act() {
        output(prices.keySet() + " " + prices.entrySet() + bands.descendingMap().keySet() + fare);
        trace.println(started + " " + System.nanoTime());
        if (verbose) {
          traced++;
        }
      }
    }

    final class Books extends Probe {
      @Override
      void act() {
        double time = now();
        List<Double> book = ledger;
        onCommit(() -> book.add(time));
        later(all -> all.add(time));
      }

      private void later(Consumer<List<Double>> entry) {
        onCommit(() -> entry.accept(ledger));
      }
    }

    final class Sells extends Probe {
      final Account account;

      Sells(int id) {
        account = accounts.get(id);
      }

      @Override
      void act() {
        account.sales++;
      }
    }

    final class Leaves extends Probe {
      @Override
      void act() {
        delete();
      }

      @Override
      protected void finish(Results results) {
        finished++;
      }
    }
  }

  private final Market market = new Market();

  @Test
  void viewsStreamsAndWritesInStartAreNoChanges() {
    assertThat(warningsOf(market.build().workers(1))).isEmpty();
    assertThat(market.started).isEqualTo(2);
  }

  @Test
  void commitActionsMayChangeWhatHandlersOnlyHandThem() {
    assertThat(warningsOf(id -> market.new Books())).isEmpty();
    assertThat(market.ledger).hasSize(16);
  }

  @Test
  void theModelMayReferToAnLpsState() {
    assertThat(warningsOf(id -> market.new Sells(id))).isEmpty();
    assertThat(market.accounts.get(1).sales).isEqualTo(4);
  }

  @Test
  void finishAndListenersMayChangeWhatNoHandlerUses() {
    assertThat(warningsOf(id -> market.new Leaves())).isEmpty();
    assertThat(warningsOf(market.build().workers(1).output(line -> market.ledger.add(0.0))))
        .isEmpty();
    assertThat(market.finished).isEqualTo(2);
    assertThat(market.ledger).hasSize(8);
  }

  @Test
  void aSessionsHostMayChangeAParameterBetweenSteps() {
    List<String> warnings = new ArrayList<>();
    try (Session session = market.build().workers(1).onWarning(warnings::add).open()) {
      session.advanceTo(2);
      market.fare = 5;
      session.advanceTo(5);
      session.finish();
    }

    assertThat(warnings).isEmpty();
  }

  record Job() {}

  static final class Shop extends Site {
    final List<Tally> tallies = new ArrayList<>();

    Shop() {
      Tally stay = new Tally("stay");
      tallies.add(stay);
      life(Job.class).hold(job -> 1).then(job -> stay.add(now()));
    }

    @Override
    protected void start() {
      send(id(), 0, new Job());
    }
  }

  @Test
  void aStepMayCaptureWhatItsSitesFieldsReach() {
    assertThat(warningsOf(id -> new Shop())).isEmpty();
  }

  private static final List<String> OPENED = new ArrayList<>();

  static final class TraceFile {
    static final StringBuilder TEXT = open();

    private TraceFile() {}

    private static StringBuilder open() {
      OPENED.add("trace");
      return new StringBuilder();
    }
  }

  static final class Traces extends Probe {
    @Override
    void act() {
      if (now() < 0) {
        output(TraceFile.TEXT.toString());
      }
    }
  }

  @Test
  void aClassThatTheRunNeverUsesIsNotInitialised() {
    assertThat(warningsOf(id -> new Traces())).isEmpty();
    assertThat(OPENED).isEmpty();
  }

  /** Defines one class, and gives no class file for it. */
  private static final class Secretive extends ClassLoader {
    Secretive() {
      super(SharedDataTest.class.getClassLoader());
    }

    Class<?> define(Class<?> like) {
      try (InputStream file =
          getParent().getResourceAsStream(like.getName().replace('.', '/') + ".class")) {
        byte[] bytes = file.readAllBytes();
        return defineClass(like.getName(), bytes, 0, bytes.length);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public @Nullable InputStream getResourceAsStream(String name) {
      return null;
    }
  }

  @Test
  void sharedDataIsWatchedEvenWithNoClassFile() throws ReflectiveOperationException {
    int[] count = {0};
    Object lp =
        new Secretive().define(Miscounts.class).getConstructor(int[].class).newInstance(count);

    assertThatOnly(warningsOf(Simulation.of(1, id -> (LogicalProcess<?>) lp)))
        .contains("Miscounts.count");
  }
}
