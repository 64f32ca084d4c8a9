package io.gtw.internal.gvt;

import io.gtw.internal.base.Lookahead;
import io.gtw.internal.sync.Appointment;
import io.gtw.internal.sync.MessageQueue;
import java.util.LinkedHashMap;
import java.util.Map;
import org.agrona.collections.IntArrayList;

/** A model's links, gathered by the pair of workers that they join. It changes only at a cut. */
public final class Channels {
  /** The links from one worker to another. */
  public static final class Channel {
    final int from;
    final int to;
    public final IntArrayList links = new IntArrayList();
    public final Appointment appointment;

    /** The least of its links'. */
    double lookahead = Double.POSITIVE_INFINITY;

    Channel(int from, int to, Appointment appointment) {
      this.from = from;
      this.to = to;
      this.appointment = appointment;
    }
  }

  private final Lookahead lookahead;
  private final int[] owners;
  private final MessageQueue[] queues;
  private final Map<Integer, Channel> channels = new LinkedHashMap<>();

  public Channels(Lookahead lookahead, int[] owners, MessageQueue[] queues) {
    this.lookahead = lookahead;
    this.owners = owners;
    this.queues = queues;
    rewire();
  }

  /** Starts afresh, with the LPs where they are now. */
  public void rewire() {
    channels.clear();
    for (int i = 0; i < lookahead.links.size(); i++) {
      Lookahead.Link link = lookahead.links.get(i);
      int from = owners[link.from()];
      int to = owners[link.to()];
      if (from != to) {
        Channel channel =
            channels.computeIfAbsent(
                from * queues.length + to,
                key -> new Channel(from, to, new Appointment(queues[to].doorbell())));
        channel.links.addInt(i);
        channel.lookahead = Math.min(channel.lookahead, link.amount());
      }
    }
  }

  public Channel[] from(int worker) {
    return channels.values().stream().filter(each -> each.from == worker).toArray(Channel[]::new);
  }

  Channel[] into(int worker) {
    return channels.values().stream().filter(each -> each.to == worker).toArray(Channel[]::new);
  }
}
