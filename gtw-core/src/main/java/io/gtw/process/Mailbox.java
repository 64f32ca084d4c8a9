package io.gtw.process;

import io.gtw.LoggedQueue;
import org.jspecify.annotations.Nullable;

/**
 * Where the messages of one class wait at a site. Each goes to one job: the oldest letter to the
 * job that has waited longest.
 *
 * @param <L> the letters
 */
public final class Mailbox<L> {
  final Class<L> type;
  final int number;
  private final LoggedQueue<Object> letters = new LoggedQueue<>();
  private final Line line = new Line();

  Mailbox(Class<L> type, int number) {
    this.type = type;
    this.number = number;
  }

  /** How many letters are waiting for a job now. */
  public int letters() {
    return letters.size();
  }

  /** How many jobs are waiting for a letter now. */
  public int waiting() {
    return line.size();
  }

  void deliver(Object letter, Site site) {
    letters.add(letter);
    if (line.size() > 0) {
      new Turn(site).run(line.remove());
    }
  }

  /** Gives the first letter; if there is none, the job has joined the queue. */
  @Nullable Object take(Paused job) {
    Object letter = letters.poll();
    if (letter == null) {
      line.add(job);
    }
    return letter;
  }

  @Override
  public String toString() {
    return "the mailbox for " + type.getSimpleName();
  }
}
