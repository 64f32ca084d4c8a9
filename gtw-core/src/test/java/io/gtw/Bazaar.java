package io.gtw;

import io.gtw.process.Facility;
import io.gtw.process.Mailbox;
import io.gtw.process.Site;
import io.gtw.submodel.Carrier;
import io.gtw.submodel.Depot;
import io.gtw.submodel.RemoteMailbox;
import io.gtw.submodel.Route;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/**
 * The model of the kept checkpoint, which holds GTW's own classes of state, groups, promises,
 * deleted LPs, and pending multicasts and births. Any edit to its code outdates that file, and so
 * ends the proof that format 1 can still be read: leave it as it is.
 */
final class Bazaar implements Model {
  record Buyer(int number, String wish) {}

  enum Cry {
    OPEN,
    SALE,
    CLOSE
  }

  @Parameter("Buyers at each stall")
  int buyers = 3;

  final class Crier extends LogicalProcess<Cry> {
    private final EventTimer bell = timer();
    private final Counter cries = new Counter("cries");
    private final Histogram gaps = new Histogram("gaps");
    private final Series crowd = new Series("crowd", 2);
    private final LoggedMap<Integer, Buyer> ledger = new LoggedMap<>();
    private final LoggedIntArray sales = new LoggedIntArray(3);
    private final LoggedDoubleArray takings = new LoggedDoubleArray(3);
    private final RandomStream own = RandomStream.of(9);
    private final Map<String, List<Integer>> heard = new HashMap<>();
    private final Queue<Buyer> line = new PriorityQueue<>(Comparator.comparing(Buyer::wish));
    private final Set<Cry> kinds = EnumSet.noneOf(Cry.class);
    private final Random noise = new Random(2);
    private Policy policy;
    private BigDecimal purse = BigDecimal.ZERO;
    private IntUnaryOperator price = n -> n;

    @Override
    protected void start() {
      join(7);
      send(id(), 1, Cry.OPEN);
    }

    @Override
    protected void handle(Cry cry) {
      int n = price.applyAsInt(own.nextInt(20) + noise.nextInt(3)) % 20;
      price = m -> m + n;
      cries.increment();
      gaps.add(random().exponential(1));
      crowd.set(n);
      kinds.add(cry);
      ledger.put(n, new Buyer(n, "wish " + n % 4));
      line.add(ledger.get(n));
      heard.computeIfAbsent("cry " + n, absent -> new ArrayList<>()).add(sales.add(n % 3, 1));
      purse = purse.add(BigDecimal.valueOf((long) takings.add(n % 3, n), 2));
      switch (cry) {
        case OPEN -> open(n);
        case SALE -> output(heard.keySet() + " " + line.remove() + " " + purse);
        case CLOSE -> output("closed");
      }
    }

    private void open(int n) {
      policy = n % 2 == 0 ? Policy.lazy() : Policy.optimistic().aheadAtMost(3);
      setPolicy(policy);
      bell.set(n % 3 + 0.5, Cry.CLOSE);
      multicast(7, 1.25, Cry.SALE);
      create(1.5, new Stall());
      send(id(), 1, Cry.OPEN);
    }
  }

  final class Stall extends Site {
    private final Facility counter = facility("counter", 1);
    private final Mailbox<Cry> cries = mailbox(Cry.class);
    private int served;

    Stall() {
      life(Buyer.class)
          .send(buyer -> Cry.SALE)
          .receive(cries)
          .use(counter, buyer -> 1 + random().nextDouble())
          .when(buyer -> ++served == buyers, steps -> steps.then(buyer -> delete()));
    }

    @Override
    protected void start() {
      join(7);
      for (int i = 0; i < buyers; i++) {
        send(id(), 0, new Buyer(i, "figs"));
      }
    }

    @Override
    protected void finish(Results results) {
      results.add("served", served);
      results.describe("served", "buyers");
    }
  }

  static final class Yard extends Depot<Buyer> {
    private final Route across;
    private Carrier cart;

    Yard(int other) {
      across = Route.to(new RemoteMailbox(other, 1));
    }

    @Override
    protected void begin() {
      cart =
          id() == 2
              ? appointmentCarrier(2, 0.5, random -> random.exponential(1), across)
              : uniformisedCarrier(1, 1, across);
      cart.ship(new Buyer(id(), "a ride"));
    }

    @Override
    protected void receive(int station, Buyer buyer) {
      cart.ship(buyer);
    }
  }

  @Override
  public Simulation build() {
    return Simulation.of(4, id -> id == 0 ? new Crier() : id == 1 ? new Stall() : new Yard(5 - id))
        .lookahead(0.25)
        .lookahead(2, 3, 0)
        .lookahead(3, 2, 0)
        .warmUp(2)
        .seed(5)
        .endTime(30);
  }
}
