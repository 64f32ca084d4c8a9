package io.gtw.internal.kernel;

import io.gtw.internal.sync.Appointment;
import io.gtw.internal.sync.MessageQueue;
import java.util.LinkedHashMap;
import java.util.Map;
import org.agrona.collections.IntArrayList;

/** A model's links, gathered by the pair of workers that they join. Made before the workers run. */
final class Channels {
  /** The links from one worker to another. */
  static final class Channel {
    final int from;
    final int to;
    final IntArrayList links = new IntArrayList();
    final Appointment appointment;

    /** The least of its links'. */
    double lookahead = Double.POSITIVE_INFINITY;

    Channel(int from, int to, Appointment appointment) {
      this.from = from;
      this.to = to;
      this.appointment = appointment;
    }
  }

  private final Map<Integer, Channel> channels = new LinkedHashMap<>();

  Channels(Lookahead lookahead, int[] owners, MessageQueue[] queues) {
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

  Channel[] from(int worker) {
    return channels.values().stream().filter(each -> each.from == worker).toArray(Channel[]::new);
  }

  Channel[] into(int worker) {
    return channels.values().stream().filter(each -> each.to == worker).toArray(Channel[]::new);
  }
}
