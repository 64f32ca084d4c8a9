package io.gtw.internal.kernel;

import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.memory.LongStack;
import io.gtw.internal.random.Streams;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Takes the {@link Image} of a run whose workers stand at a cut. */
final class Imaging {
  private final Executive executive;
  private final List<Image.Resident> residents = new ArrayList<>();
  private final List<Image.Roll> groups = new ArrayList<>();
  private final List<Image.Register> registrars = new ArrayList<>();
  private final List<Image.Promise> promises = new ArrayList<>();
  private final LongStack events = new LongStack();

  Imaging(Executive executive) {
    this.executive = executive;
  }

  Image take(Instant cut, Instant stop) {
    for (Lp<?> lp : executive.lps) {
      if (lp != null) {
        residents.add(resident(lp));
      }
    }
    for (Worker worker : executive.workers) {
      worker.directory.others().forEach(lp -> addOther(worker, lp));
      promises.addAll(worker.promises.all());
      worker.retractions.sweep();
      worker.deadLetters.sweepAll();
      worker.pending.forEach(events::push);
    }
    residents.sort(Comparator.comparingInt(Image.Resident::id));
    return new Image(
        new Image.Point(cut.time(), cut.step()),
        new Image.Point(stop.time(), stop.step()),
        executive.lastEventTime(),
        executive.counts().committed(),
        executive.inlet.count(),
        residents,
        groups,
        registrars,
        promises,
        new Events());
  }

  private void addOther(Worker worker, Lp<?> lp) {
    if (lp instanceof Group group) {
      groups.add(new Image.Roll(lp.id, lp.sends, List.copyOf(group.members)));
    } else if (lp instanceof Registrar) {
      int deleted = worker.directory.highestDeleted[Ids.registrarOf(lp.id)];
      registrars.add(new Image.Register(lp.id, lp.sends, deleted));
    } else if (!(lp instanceof Ghost)) {
      residents.add(resident(lp));
    }
  }

  private Image.Resident resident(Lp<?> lp) {
    return new Image.Resident(
        lp.id, lp, lp.time, Streams.position(lp), lp.sends, executive.chosenConducts.get(lp.id));
  }

  private Image.Pending pending(long event) {
    EventKey key = EventKey.of(event);
    Object message = executive.workers[0].kinds.messageOf(event);
    if (message instanceof Service.Retract retract) {
      return new Image.Retraction(key, retract.time(), retract.rank(), retract.serial());
    } else if (message instanceof Service.Join join) {
      return new Image.Membership(key, join.member(), true);
    } else if (message instanceof Service.Leave leave) {
      return new Image.Membership(key, leave.member(), false);
    } else if (message instanceof Service.Cast cast) {
      return new Image.Multicast(key, cast.time(), cast.message());
    } else if (message instanceof Service.Create create) {
      return new Image.Birth(key, child(create.ticket()), false);
    } else if (message instanceof Service.Start start) {
      return new Image.Birth(key, child(start.ticket()), true);
    }
    return new Image.Message(key, message, Event.is(event, Event.RETRACTABLE));
  }

  private Lp<?> child(long ticket) {
    return Objects.requireNonNull(executive.nursery.get(ticket)).lp();
  }

  /** Decodes each event when it is asked for, so that they are never all on the heap. */
  private final class Events extends AbstractList<Image.Pending> {
    @Override
    public Image.Pending get(int index) {
      return pending(events.get(index));
    }

    @Override
    public int size() {
      return events.size();
    }
  }
}
