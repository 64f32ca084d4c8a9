package io.gtw.internal.checkpoint;

import io.gtw.internal.checkpoint.form.Parts;
import io.gtw.internal.checkpoint.form.Unreadable;
import io.gtw.internal.kernel.EventKey;
import io.gtw.internal.kernel.Image;
import java.util.Optional;

/** A pending event in a file. Its message, or its new LP, is the next root of the graph. */
final class EventFormat {
  private EventFormat() {}

  static Optional<Object> contentsOf(Image.Pending event) {
    if (event instanceof Image.Message plain) {
      return Optional.of(plain.message());
    }
    if (event instanceof Image.Multicast multicast) {
      return Optional.of(multicast.message());
    }
    return event instanceof Image.Birth birth ? Optional.of(birth.child()) : Optional.empty();
  }

  static void write(Image.Pending event, Sink sink) {
    sink.number(event.key().target());
    sink.real(event.key().time());
    sink.number(event.key().rank());
    sink.number(event.key().serial());
    if (event instanceof Image.Message plain) {
      sink.octet('M');
      sink.flag(plain.retractable());
    } else if (event instanceof Image.Retraction retraction) {
      sink.octet('R');
      sink.real(retraction.time());
      sink.number(retraction.rank());
      sink.number(retraction.serial());
    } else if (event instanceof Image.Membership membership) {
      sink.octet('G');
      sink.number(membership.member());
      sink.flag(membership.joins());
    } else if (event instanceof Image.Multicast multicast) {
      sink.octet('C');
      sink.real(multicast.arrival());
    } else {
      sink.octet('B');
      sink.flag(((Image.Birth) event).numbered());
    }
  }

  static Image.Pending read(Source source, Parts roots) {
    EventKey key = new EventKey(source.integer(), source.real(), source.number(), source.number());
    return switch (source.octet()) {
      case 'M' -> new Image.Message(key, roots.take(), source.flag());
      case 'R' -> new Image.Retraction(key, source.real(), source.number(), source.number());
      case 'G' -> new Image.Membership(key, source.integer(), source.flag());
      case 'C' -> new Image.Multicast(key, source.real(), roots.take());
      case 'B' -> new Image.Birth(key, roots.take(), source.flag());
      default -> throw Unreadable.malformed("an event is of no known sort");
    };
  }
}
