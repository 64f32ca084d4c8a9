package io.gtw.internal.kernel;

import io.gtw.internal.base.EventKey;
import io.gtw.internal.codec.Ranked;

/** The kernel's own messages. They take their place in the order, and roll back, like any other. */
public sealed interface Service {
  /** Does what the message asks, as an event of the LP that it went to. */
  void serve(Lp<?> lp, Context context);

  /** Comes before all that a model can send for the same instant. */
  interface Urgent extends Ranked {
    @Override
    default int priority() {
      return Short.MIN_VALUE;
    }
  }

  /** Withdraws an event of the receiver. */
  record Retract(double time, long rank, long serial) implements Service, Urgent {
    static Retract of(EventKey key) {
      return new Retract(key.time(), key.rank(), key.serial());
    }

    @Override
    public void serve(Lp<?> lp, Context context) {
      context.retractions().retract(new EventKey(lp.id, time, rank, serial));
    }
  }

  /** Asks a group to take a member in, or to let one go. */
  record Membership(int member, boolean joins) implements Service {
    @Override
    public void serve(Lp<?> lp, Context context) {
      if (joins) {
        ((Group) lp).join(member, context);
      } else {
        ((Group) lp).leave(member, context);
      }
    }
  }

  /** Asks a group to send a message to its members. */
  record Cast(double time, Object message) implements Service {
    @Override
    public void serve(Lp<?> lp, Context context) {
      ((Group) lp).cast(time, message, context);
    }
  }

  /** Asks a registrar for an id, for an LP that waits among the {@link CreatedLps}. */
  record Create(long ticket) implements Service {
    @Override
    public void serve(Lp<?> lp, Context context) {
      ((Registrar) lp).register(ticket, context);
    }
  }

  /** The first event of a created LP. */
  record Start(long ticket) implements Service, Urgent {
    @Override
    public void serve(Lp<?> lp, Context context) {
      if (context.current().isLive()) {
        context.population().created.removeOnCommit(ticket, context);
      }
      lp.start();
    }
  }
}
