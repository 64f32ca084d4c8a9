package io.gtw.internal.run;

import io.gtw.internal.base.EventKey;
import io.gtw.internal.base.Ids;
import io.gtw.internal.kernel.Directory;
import io.gtw.internal.kernel.Group;
import io.gtw.internal.kernel.Lp;
import io.gtw.internal.kernel.Lps;
import io.gtw.internal.kernel.Registrar;
import io.gtw.internal.kernel.RunImage;
import io.gtw.internal.kernel.Service;
import io.gtw.internal.mail.Router;
import io.gtw.internal.memory.Event;
import io.gtw.internal.random.Streams;
import io.gtw.internal.service.Memberships;
import io.gtw.internal.worker.SharedState;
import io.gtw.internal.worker.Worker;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** At the first barrier of a resumed run, gives the workers what an {@link RunImage} holds. */
record ImageRestore(SharedState shared, Workers workers, RunImage image) {
  /** Gives the model's LPs. */
  List<Lp<?>> restoreLps() {
    List<Lp<?>> lps = new ArrayList<>();
    for (RunImage.LpState state : image.lps()) {
      lps.add(restore(state));
    }
    for (RunImage.GroupState saved : image.groups()) {
      Group group = new Group();
      group.members.addAll(saved.members());
      admit(group, saved.id(), saved.sends());
      workers.of(saved.id()).directory.watch(group);
    }
    for (RunImage.RegistrarState register : image.registrars()) {
      admit(new Registrar(), register.id(), register.sends());
      workers.of(register.id()).directory.highestDeleted[Ids.registrarOf(register.id())] =
          register.highestDeleted();
    }
    image.promises().forEach(promise -> workers.of(promise.from()).promises.restore(promise));
    workers.get(0).processor.lastSafeTime = image.lastEventTime();
    return lps;
  }

  private Lp<?> restore(RunImage.LpState state) {
    Lp<?> lp = state.lp();
    admit(lp, state.id(), state.sends());
    Lps.setTime(lp, state.time());
    Streams.moveTo(lp, state.random());
    if (state.policy() != null) {
      shared.population.chosenPolicies.put(Lps.id(lp), state.policy());
    }
    return lp;
  }

  private void admit(Lp<?> lp, int id, long sends) {
    Directory directory = workers.of(id).directory;
    if (directory.getOriginal(id) == lp) {
      directory.enrol(lp, id);
    } else {
      directory.admit(lp, id);
    }
    Lps.setSends(lp, sends);
  }

  void restoreEvents() {
    Repack repack = new Repack(shared, workers);
    List<RunImage.Pending> requests = new ArrayList<>();
    for (RunImage.Pending event : image.events()) {
      EventKey key = event.key();
      if (event.message() instanceof Service.Membership) {
        requests.add(event);
      } else if (Ids.isGroup(Event.senderOf(key.rank(), key.serial()))) {
        shared.population.groupSends.accumulateAndGet(Event.countOf(key.serial()) + 1, Math::max);
      }
      Worker worker = workers.of(key.target());
      Object message = messageOf(event, worker);
      int flags =
          message instanceof Service ? Event.SERVICE : event.retractable() ? Event.RETRACTABLE : 0;
      worker.router.sendFromOutside(
          Router.draft(worker.kinds, worker.scratch, key, worker.id, message, flags));
      if (!worker.overflow.isEmpty()) {
        repack.runOrCount();
      }
    }
    repack.failIfShort(image.cut().time());
    restoreMemberships(requests);
  }

  /** Works them out from the groups' members, and the requests that are still on their way. */
  private void restoreMemberships(List<RunImage.Pending> requests) {
    Memberships memberships = shared.population.memberships;
    for (RunImage.GroupState saved : image.groups()) {
      saved.members().forEach(member -> memberships.set(member, Ids.groupOf(saved.id()), true));
    }
    requests.sort(Comparator.comparing(RunImage.Pending::key));
    for (RunImage.Pending each : requests) {
      var change = (Service.Membership) each.message();
      memberships.set(change.member(), Ids.groupOf(each.key().target()), change.joins());
    }
  }

  private Object messageOf(RunImage.Pending event, Worker worker) {
    if (event.message() instanceof RunImage.Birth birth) {
      long ticket = shared.population.created.restore(birth.child(), worker.savers);
      return birth.numbered() ? new Service.Start(ticket) : new Service.Create(ticket);
    }
    return event.message();
  }
}
