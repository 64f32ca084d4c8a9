package io.gtw.process;

import io.gtw.Tally;
import io.gtw.TimeAverage;
import org.jspecify.annotations.Nullable;

/**
 * Like servers with one queue, first come first served. A facility named {@code cpu} keeps these
 * statistics, which are merged with those of its namesakes at other sites:
 *
 * <ul>
 *   <li>{@code cpu.utilisation}, a time average of the share of its servers that are busy, whose
 *       weight is their number;
 *   <li>{@code cpu.queue}, a time average of the jobs that wait for a server;
 *   <li>{@code cpu.response}, a tally of waiting plus service, whose count is the completions.
 * </ul>
 */
public final class Facility {
  final int number;
  private final String name;
  private final int servers;
  private final Line line = new Line();
  private final TimeAverage utilisation;
  private final TimeAverage queue;
  private final Tally response;
  private int busy;

  Facility(String name, int servers, int number) {
    if (servers < 1) {
      throw new IllegalArgumentException(
          "the facility '%s' needs 1 server or more, not %s".formatted(name, servers));
    }
    this.name = name;
    this.servers = servers;
    this.number = number;
    utilisation = new TimeAverage(name + ".utilisation", servers);
    queue = new TimeAverage(name + ".queue");
    response = new Tally(name + ".response");
  }

  /** How many servers are in use now. */
  public int busy() {
    return busy;
  }

  /** How many jobs are waiting for a server now. */
  public int waiting() {
    return line.size();
  }

  /** Tells whether the job got a server; if not, it has joined the queue. */
  boolean acquire(Paused job) {
    if (busy == servers) {
      line.add(job);
      queue.set(line.size());
      return false;
    }
    busy++;
    utilisation.set((double) busy / servers);
    return true;
  }

  /** Gives the job that takes over the server, which is thus never free for a latecomer. */
  @Nullable Paused release(double responseTime) {
    response.add(responseTime);
    if (line.size() > 0) {
      queue.set(line.size() - 1);
      return line.remove();
    }
    busy--;
    utilisation.set((double) busy / servers);
    return null;
  }

  @Override
  public String toString() {
    return "the facility '" + name + "'";
  }
}
