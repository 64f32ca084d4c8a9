package io.gtw.internal.checkpoint;

import io.gtw.internal.base.EventKey;
import io.gtw.internal.checkpoint.form.Parts;
import io.gtw.internal.checkpoint.form.Unreadable;
import io.gtw.internal.kernel.RunImage;
import io.gtw.internal.kernel.Service;
import java.util.Optional;

/** A pending event in a file. Its message, or its new LP, is the next root of the graph. */
final class EventFormat {
  private EventFormat() {}

  static Optional<Object> contentsOf(RunImage.Pending event) {
    Object message = event.message();
    if (message instanceof Service service) {
      return service instanceof Service.Cast cast ? Optional.of(cast.message()) : Optional.empty();
    }
    return Optional.of(message instanceof RunImage.Birth birth ? birth.child() : message);
  }

  static void write(RunImage.Pending event, Sink sink) {
    sink.number(event.key().target());
    sink.real(event.key().time());
    sink.number(event.key().rank());
    sink.number(event.key().serial());
    Object message = event.message();
    if (message instanceof Service.Retract retraction) {
      sink.octet('R');
      sink.real(retraction.time());
      sink.number(retraction.rank());
      sink.number(retraction.serial());
    } else if (message instanceof Service.Membership membership) {
      sink.octet('G');
      sink.number(membership.member());
      sink.flag(membership.joins());
    } else if (message instanceof Service.Cast multicast) {
      sink.octet('C');
      sink.real(multicast.time());
    } else if (message instanceof RunImage.Birth birth) {
      sink.octet('B');
      sink.flag(birth.numbered());
    } else {
      sink.octet('M');
      sink.flag(event.retractable());
    }
  }

  static RunImage.Pending read(Source source, Parts roots) {
    EventKey key = new EventKey(source.integer(), source.real(), source.number(), source.number());
    int sort = source.octet();
    Object message =
        switch (sort) {
          case 'M' -> roots.take();
          case 'R' -> new Service.Retract(source.real(), source.number(), source.number());
          case 'G' -> new Service.Membership(source.integer(), source.flag());
          case 'C' -> new Service.Cast(source.real(), roots.take());
          case 'B' -> new RunImage.Birth(roots.take(), source.flag());
          default -> throw Unreadable.malformed("an event is of no known sort");
        };
    return new RunImage.Pending(key, message, sort == 'M' && source.flag());
  }
}
