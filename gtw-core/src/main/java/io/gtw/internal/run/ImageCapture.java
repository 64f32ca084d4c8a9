package io.gtw.internal.run;

import io.gtw.internal.base.EventKey;
import io.gtw.internal.base.Ids;
import io.gtw.internal.kernel.Group;
import io.gtw.internal.kernel.Lp;
import io.gtw.internal.kernel.Lps;
import io.gtw.internal.kernel.Population;
import io.gtw.internal.kernel.Registrar;
import io.gtw.internal.kernel.RunImage;
import io.gtw.internal.kernel.Service;
import io.gtw.internal.kernel.Tombstone;
import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.memory.LongStack;
import io.gtw.internal.random.Streams;
import io.gtw.internal.service.Promises;
import io.gtw.internal.worker.Worker;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Takes the {@link RunImage} of a run whose workers stand at a cut. */
final class ImageCapture {
  private final Population population;
  private final Workers workers;
  private final List<RunImage.LpState> lps = new ArrayList<>();
  private final List<RunImage.GroupState> groups = new ArrayList<>();
  private final List<RunImage.RegistrarState> registrars = new ArrayList<>();
  private final List<Promises.Promise> promises = new ArrayList<>();
  private final LongStack events = new LongStack();

  ImageCapture(Population population, Workers workers) {
    this.population = population;
    this.workers = workers;
  }

  RunImage take(Instant cut, Instant stop, long injections) {
    for (Lp<?> lp : population.originals) {
      if (lp != null) {
        lps.add(stateOf(lp));
      }
    }
    for (Worker worker : workers) {
      worker.directory.others().forEach(lp -> addOther(worker, lp));
      promises.addAll(worker.promises.all());
      worker.retractions.sweep();
      worker.deadLetters.sweepAll();
      worker.pending.forEach(events::push);
    }
    lps.sort(Comparator.comparingInt(RunImage.LpState::id));
    return new RunImage(
        new Instant(cut.time(), cut.step()),
        new Instant(stop.time(), stop.step()),
        workers.lastEventTime(),
        workers.counts().committed(),
        injections,
        lps,
        groups,
        registrars,
        promises,
        new Events());
  }

  private void addOther(Worker worker, Lp<?> lp) {
    if (lp instanceof Group group) {
      groups.add(new RunImage.GroupState(Lps.id(lp), Lps.sends(lp), List.copyOf(group.members)));
    } else if (lp instanceof Registrar) {
      int deleted = worker.directory.highestDeleted[Ids.registrarOf(Lps.id(lp))];
      registrars.add(new RunImage.RegistrarState(Lps.id(lp), Lps.sends(lp), deleted));
    } else if (!(lp instanceof Tombstone)) {
      lps.add(stateOf(lp));
    }
  }

  private RunImage.LpState stateOf(Lp<?> lp) {
    return new RunImage.LpState(
        Lps.id(lp),
        lp,
        Lps.time(lp),
        Streams.position(lp),
        Lps.sends(lp),
        population.chosenPolicies.get(Lps.id(lp)));
  }

  private RunImage.Pending pending(long event) {
    Object message = workers.get(0).kinds.messageOf(event);
    if (message instanceof Service.Create create) {
      message = new RunImage.Birth(child(create.ticket()), false);
    } else if (message instanceof Service.Start start) {
      message = new RunImage.Birth(child(start.ticket()), true);
    }
    return new RunImage.Pending(EventKey.of(event), message, Event.is(event, Event.RETRACTABLE));
  }

  private Lp<?> child(long ticket) {
    return Objects.requireNonNull(population.created.get(ticket)).lp();
  }

  /** Decodes each event when it is asked for, so that they are never all on the heap. */
  private final class Events extends AbstractList<RunImage.Pending> {
    @Override
    public RunImage.Pending get(int index) {
      return pending(events.get(index));
    }

    @Override
    public int size() {
      return events.size();
    }
  }
}
