package io.gtw.models.telephone;

import io.gtw.Counter;
import io.gtw.LogicalProcess;
import io.gtw.TimeAverage;

/** The trunks between two switches, and the source of the calls between them. */
final class TrunkGroup extends LogicalProcess<TrunkGroup.Signal> {
  sealed interface Signal {}

  record Call() implements Signal {}

  /** Asks for the first trunk of a detour. */
  record FirstLeg(int secondGroup) implements Signal {}

  /** Asks for the second, while the first is held. */
  record SecondLeg(int firstGroup) implements Signal {}

  record Release() implements Signal {}

  private final Telephone network;
  private final int high;
  private final int low;
  private final Counter direct = new Counter("direct");
  private final Counter detoured = new Counter("detoured");
  private final Counter lost = new Counter("lost");
  private final TimeAverage busy = new TimeAverage("busy");

  TrunkGroup(Telephone network, int high, int low) {
    this.network = network;
    this.high = high;
    this.low = low;
  }

  @Override
  protected void start() {
    awaitCall();
  }

  @Override
  protected void handle(Signal signal) {
    if (signal instanceof Call) {
      awaitCall();
      route();
    } else if (signal instanceof FirstLeg leg) {
      extend(leg);
    } else if (signal instanceof SecondLeg leg) {
      complete(leg);
    } else {
      busy.add(-1);
    }
  }

  private void awaitCall() {
    sendAt(id(), now() + random().exponential(network.holding / network.load), new Call());
  }

  private void route() {
    if (seize(0)) {
      direct.increment();
      talk();
    } else if (network.switches > 2) {
      int via = random().nextInt(network.switches - 2);
      via += via >= low ? 1 : 0;
      via += via >= high ? 1 : 0;
      var leg = new FirstLeg(Telephone.groupBetween(via, high));
      send(Telephone.groupBetween(low, via), network.signalling, leg);
    } else {
      lost.increment();
    }
  }

  private void extend(FirstLeg leg) {
    if (seize(network.reserved)) {
      send(leg.secondGroup(), network.signalling, new SecondLeg(id()));
    } else {
      lost.increment();
    }
  }

  private void complete(SecondLeg leg) {
    boolean carried = seize(network.reserved);
    (carried ? detoured : lost).increment();
    send(leg.firstGroup(), network.signalling + (carried ? talk() : 0), new Release());
  }

  /** Takes a trunk, if that leaves so many free. */
  private boolean seize(int spare) {
    boolean free = network.trunks - busy.level() > spare;
    if (free) {
      busy.add(1);
    }
    return free;
  }

  /** Keeps the trunk just seized for the length of a call, and gives that length. */
  private double talk() {
    double length = random().exponential(network.holding);
    sendAt(id(), now() + length, new Release());
    return length;
  }
}
