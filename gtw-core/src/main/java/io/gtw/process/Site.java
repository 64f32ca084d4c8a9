package io.gtw.process;

import io.gtw.LogicalProcess;
import io.gtw.SavedBy;
import io.gtw.Saving;
import io.gtw.Shared;
import java.util.ArrayList;
import java.util.List;

/**
 * An LP at which jobs live. Its constructor declares facilities, mailboxes and lives. A message
 * that arrives, from any LP or from the site's own {@code start}, goes by its class: it begins a
 * life as a new job, or it is put in a mailbox.
 *
 * <p>Jobs and letters are enum constants or records of immutable parts. All else that a step
 * changes must be reached through the site's fields, which roll back as those of any LP do.
 */
@SavedBy(Saving.INCREMENTAL)
public abstract class Site extends LogicalProcess<Object> {
  /** Shared data may not lead to state, so steps know facilities and mailboxes by number. */
  @Shared private final List<Life> lives = new ArrayList<>();

  private final List<Facility> facilities = new ArrayList<>();
  private final List<Mailbox<?>> mailboxes = new ArrayList<>();

  /** Makes a site with nothing declared. */
  protected Site() {}

  /** Declares like servers with one queue. The names of its statistics begin with its own. */
  protected final Facility facility(String name, int servers) {
    Facility facility = new Facility(name, servers, facilities.size());
    facilities.add(facility);
    return facility;
  }

  /** Declares the mailbox in which messages of a class wait until jobs receive them. */
  protected final <L> Mailbox<L> mailbox(Class<L> letters) {
    requireNew(letters);
    Mailbox<L> mailbox = new Mailbox<>(letters, mailboxes.size());
    mailboxes.add(mailbox);
    return mailbox;
  }

  /** Declares that each message of a class is a job, and gives its life, to add the steps to. */
  protected final <J> Steps<J> life(Class<J> jobs) {
    requireNew(jobs);
    Life life = new Life(jobs);
    lives.add(life);
    return new Steps<>(this, life, jobs, false);
  }

  @Override
  protected final void handle(Object message) {
    if (message instanceof Paused paused) {
      new Turn(this).run(paused);
      return;
    }
    for (int i = 0; i < mailboxes.size(); i++) {
      if (mailboxes.get(i).type.isInstance(message)) {
        mailboxes.get(i).deliver(message, this);
        return;
      }
    }
    new Turn(this).run(new Paused(message, 0, null));
  }

  private void requireNew(Class<?> type) {
    List<Class<?>> taken = new ArrayList<>();
    lives.forEach(life -> taken.add(life.type));
    mailboxes.forEach(mailbox -> taken.add(mailbox.type));
    for (Class<?> other : taken) {
      if (other.isAssignableFrom(type) || type.isAssignableFrom(other)) {
        throw new IllegalArgumentException(
            "this site already has a life or a mailbox for %s, so it can have none for %s"
                .formatted(other.getSimpleName(), type.getSimpleName()));
      }
    }
  }

  final Life lifeOf(Object job) {
    for (int i = 0; i < lives.size(); i++) {
      if (lives.get(i).type.isInstance(job)) {
        return lives.get(i);
      }
    }
    throw new IllegalArgumentException("this site has no life and no mailbox for " + job);
  }

  final int numberOf(Facility facility) {
    return requireOwn(facilities, facility, facility.number);
  }

  final int numberOf(Mailbox<?> mailbox) {
    return requireOwn(mailboxes, mailbox, mailbox.number);
  }

  private static int requireOwn(List<?> own, Object part, int number) {
    if (number >= own.size() || own.get(number) != part) {
      throw new IllegalArgumentException(part + " belongs to another site. Move the job there");
    }
    return number;
  }

  final Facility facilityAt(int number) {
    return facilities.get(number);
  }

  final Mailbox<?> mailboxAt(int number) {
    return mailboxes.get(number);
  }

  // What LogicalProcess offers only to subclasses, for the rest of this package.

  final double clock() {
    return now();
  }

  final void post(int to, double delay, Object message) {
    send(to, delay, message);
  }

  final void postHere(double delay, Object message) {
    send(id(), delay, message);
  }
}
