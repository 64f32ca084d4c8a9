package io.gtw.submodel;

import io.gtw.LogicalProcess;
import io.gtw.RandomStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * An LP with carriers and stations. It is saved and rolled back like any other.
 *
 * <p>It makes its carriers' appointments by itself: each LP on the route of an appointment carrier
 * or a uniformised one is promised the earliest time at which any carrier could deliver there. So
 * that pair needs a {@linkplain Route#declare declared} lookahead, which may be 0, and all that
 * goes there must go by carrier. Make carriers in the constructor or in {@link #begin}.
 *
 * @param <M> what arrives at its stations
 */
public abstract class Depot<M> extends LogicalProcess<Object> {
  private final List<Carrier> carriers = new ArrayList<>();
  private int[] appointed = {};
  private boolean started;

  /** The appointments are worked out anew at the first event from this time on. */
  private double renewAt;

  /** Makes a depot with no carrier yet. */
  protected Depot() {}

  /** Takes the place of {@code start}. */
  protected void begin() {}

  /** Handles what arrives at a station. A plain send, this LP's own included, is for station 0. */
  protected abstract void receive(int station, M contents);

  /**
   * Makes a carrier for the window protocol, which needs the least service time to be declared as
   * lookahead.
   *
   * @param extra draws what a service takes beyond the least time
   */
  protected final TimedCarrier windowCarrier(
      int servers, double least, ToDoubleFunction<RandomStream> extra, Route route) {
    return add(new TimedCarrier(this, servers, least, extra, route, false));
  }

  /**
   * Makes a carrier that promises ahead from its backlog, and from service times drawn in advance.
   *
   * @param extra draws what a service takes beyond the least time
   */
  protected final TimedCarrier appointmentCarrier(
      int servers, double least, ToDoubleFunction<RandomStream> extra, Route route) {
    return add(new TimedCarrier(this, servers, least, extra, route, true));
  }

  /**
   * Makes a carrier of exponential servers, whose appointments are sampled ahead by uniformisation
   * (PUCS). It has events even when idle, so the run needs an end time or a stop.
   */
  protected final Carrier uniformisedCarrier(int servers, double meanService, Route route) {
    return add(new UniformisedCarrier(this, carriers.size(), servers, meanService, route));
  }

  private <C extends Carrier> C add(C carrier) {
    carriers.add(carrier);
    if (carrier.makesAppointments()) {
      IntStream more = carrier.route.lps().stream().mapToInt(lp -> lp);
      appointed = IntStream.concat(Arrays.stream(appointed), more).distinct().toArray();
    }
    if (started) {
      carrier.open();
    }
    return carrier;
  }

  @Override
  protected final void start() {
    started = true;
    carriers.forEach(Carrier::open);
    begin();
    settle();
  }

  @Override
  protected final void handle(Object message) {
    dispatch(message);
    settle();
  }

  @SuppressWarnings("unchecked")
  void dispatch(Object message) {
    if (message instanceof UniformisedCarrier.Chance chance) {
      ((UniformisedCarrier) carriers.get(chance.carrier())).take(chance);
    } else if (message instanceof RemoteMailbox.Parcel parcel) {
      receive(parcel.station(), (M) parcel.contents());
    } else {
      receive(0, (M) message);
    }
  }

  /** Ends each event. A chance to depart falls on an appointment, so it always renews them. */
  void settle() {
    if (now() < renewAt) {
      return;
    }
    renewAt = Double.POSITIVE_INFINITY;
    for (int lp : appointed) {
      if (lp != id()) {
        double earliest = Double.POSITIVE_INFINITY;
        for (Carrier carrier : carriers) {
          earliest = Math.min(earliest, carrier.earliestArrivalAt(lp));
        }
        promise(lp, earliest);
        renewAt = Math.min(renewAt, earliest);
      }
    }
  }

  final void deliver(List<RemoteMailbox> mailboxes, double time, Object contents) {
    for (RemoteMailbox mailbox : mailboxes) {
      sendAt(mailbox.lp(), time, mailbox.wrap(contents));
    }
    renewAt = now();
  }

  final void remind(double time, Object message) {
    sendAt(id(), time, message);
  }

  final double time() {
    return now();
  }

  final RandomStream stream() {
    return random();
  }
}
