package io.gtw.models.hypercube;

import io.gtw.Counter;
import io.gtw.LogicalProcess;
import io.gtw.Tally;

/**
 * Transmits one message at a time, first come, first served. A message's departure is thus known as
 * it arrives, and no queue is kept.
 */
final class Node extends LogicalProcess<Node.Message> {
  /** What all nodes have in common. Lengths are bytes, and the time is microseconds. */
  record Design(int messages, int shortest, int longest, double byteTime) {}

  record Message(int destination, int bytes, int hops, double startedAt) {}

  private final Design design;
  private final Counter hops = new Counter("hops");
  private final Tally latency = new Tally("latency");
  private double freeAt;

  Node(Design design) {
    this.design = design;
  }

  @Override
  protected void start() {
    for (int message = id(); message < design.messages(); message += lpCount()) {
      originate();
    }
  }

  @Override
  protected void handle(Message message) {
    if (message.destination() == id()) {
      hops.add(message.hops());
      latency.add(now() - message.startedAt());
      originate();
    } else {
      forward(message);
    }
  }

  private void originate() {
    int destination = (id() + 1 + random().nextInt(lpCount() - 1)) % lpCount();
    int bytes = design.shortest() + random().nextInt(design.longest() - design.shortest() + 1);
    forward(new Message(destination, bytes, 0, now()));
  }

  /** E-cube routing corrects the lowest bit in which this id differs from the destination. */
  private void forward(Message message) {
    int next = id() ^ Integer.lowestOneBit(id() ^ message.destination());
    double leavesIn = Math.max(0, freeAt - now()) + message.bytes() * design.byteTime();
    freeAt = now() + leavesIn;
    var onward =
        new Message(
            message.destination(), message.bytes(), message.hops() + 1, message.startedAt());
    send(next, leavesIn, onward);
  }
}
