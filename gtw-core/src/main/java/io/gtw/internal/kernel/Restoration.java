package io.gtw.internal.kernel;

import io.gtw.internal.memory.Event;
import io.gtw.internal.random.Streams;
import java.util.ArrayList;
import java.util.List;

/** In the first intermission of a resumed run, gives the workers what an {@link Image} holds. */
final class Restoration {
  private final Executive executive;
  private final Image image;

  Restoration(Executive executive, Image image) {
    this.executive = executive;
    this.image = image;
  }

  /** Gives the model's LPs. */
  List<Lp<?>> restoreLps() {
    List<Lp<?>> lps = new ArrayList<>();
    for (Image.Resident resident : image.residents()) {
      lps.add(restore(resident));
    }
    for (Image.Roll roll : image.groups()) {
      Group group = new Group();
      group.members.addAll(roll.members());
      admit(group, roll.id(), roll.sends());
      executive.workerOf(roll.id()).directory.watch(group);
    }
    for (Image.Register register : image.registrars()) {
      admit(new Registrar(), register.id(), register.sends());
      executive.workerOf(register.id()).directory.highestDeleted[Ids.registrarOf(register.id())] =
          register.highestDeleted();
    }
    image
        .promises()
        .forEach(promise -> executive.workerOf(promise.from()).promises.restore(promise));
    executive.workers[0].dispatcher.lastSafeTime = image.lastEventTime();
    return lps;
  }

  private Lp<?> restore(Image.Resident resident) {
    Lp<?> lp = resident.lp();
    admit(lp, resident.id(), resident.sends());
    lp.time = resident.time();
    Streams.moveTo(lp, resident.random());
    if (resident.conduct() != null) {
      executive.chosenConducts.put(lp.id, resident.conduct());
    }
    return lp;
  }

  private void admit(Lp<?> lp, int id, long sends) {
    Directory directory = executive.workerOf(id).directory;
    if (directory.getOriginal(id) == lp) {
      directory.enrol(lp, id);
    } else {
      directory.admit(lp, id);
    }
    lp.sends = sends;
  }

  void restoreEvents() {
    Repack repack = new Repack(executive);
    List<Image.Membership> requests = new ArrayList<>();
    for (Image.Pending event : image.events()) {
      if (event instanceof Image.Membership request) {
        requests.add(request);
      } else if (Ids.isGroup(Event.senderOf(event.key().rank(), event.key().serial()))) {
        executive.groupSends.accumulateAndGet(Event.countOf(event.key().serial()) + 1, Math::max);
      }
      Worker worker = executive.workerOf(event.key().target());
      long draft =
          Drafts.write(
              worker.kinds,
              worker.scratch,
              event.key(),
              worker.id,
              messageOf(event, worker),
              flagsOf(event));
      worker.context.sender.sendFromOutside(draft);
      if (!worker.overflow.isEmpty()) {
        repack.runOrCount();
      }
    }
    repack.failIfShort(image.cut().time());
    executive.memberships.restore(image.groups(), requests);
  }

  private Object messageOf(Image.Pending event, Worker worker) {
    if (event instanceof Image.Retraction retraction) {
      return new Service.Retract(retraction.time(), retraction.rank(), retraction.serial());
    } else if (event instanceof Image.Membership change) {
      return change.joins()
          ? new Service.Join(change.member())
          : new Service.Leave(change.member());
    } else if (event instanceof Image.Multicast cast) {
      return new Service.Cast(cast.arrival(), cast.message());
    } else if (event instanceof Image.Birth birth) {
      long ticket = executive.nursery.restore(birth.child(), worker.savers);
      return birth.numbered() ? new Service.Start(ticket) : new Service.Create(ticket);
    }
    return ((Image.Message) event).message();
  }

  private static int flagsOf(Image.Pending event) {
    if (event instanceof Image.Message message) {
      return message.retractable() ? Event.RETRACTABLE : 0;
    }
    return Event.SERVICE;
  }
}
