package io.gtw.internal.checkpoint.form;

import static io.gtw.internal.checkpoint.form.Form.built;
import static io.gtw.internal.checkpoint.form.Form.converted;
import static io.gtw.internal.checkpoint.form.Form.filled;
import static io.gtw.internal.checkpoint.form.Form.ofFields;

import io.gtw.internal.jdk.Trusted;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** The forms of clocks, and of the dates, calendars and zones of {@code java.util}. */
@SuppressWarnings({"JavaUtilDate", "JdkObsolete"})
final class CalendarForms {
  /** A calendar keeps what was set, and in which order, until it is next asked for something. */
  private static final List<String> SETTINGS =
      List.of(
          "fields",
          "isSet",
          "stamp",
          "nextStamp",
          "isTimeSet",
          "areFieldsSet",
          "areAllFieldsSet",
          "lenient",
          "firstDayOfWeek",
          "minimalDaysInFirstWeek");

  private CalendarForms() {}

  static List<Form> all() {
    Clock fixed = Clock.fixed(Instant.EPOCH, ZoneOffset.UTC);
    Duration step = Duration.ofSeconds(1);
    return List.of(
        ofFields("fixed-clock", fixed.getClass(), "instant", "zone"),
        ofFields("offset-clock", Clock.offset(fixed, step).getClass(), "baseClock", "offset"),
        ofFields("tick-clock", Clock.tick(fixed, step).getClass(), "baseClock", "tickNanos"),
        ofFields("system-clock", Clock.systemUTC().getClass(), "zone"),
        converted("util-date", Date.class, Date::getTime, Date::new).filled().opaque(),
        built(
                "time-zone",
                Trusted.named("sun.util.calendar.ZoneInfo"),
                zone -> List.of(idOf((TimeZone) zone)),
                p -> TimeZone.getTimeZone(p.<String>take()))
            .opaque(),
        filled("calendar", GregorianCalendar.class, CalendarForms::split, CalendarForms::join)
            .opaque());
  }

  private static String idOf(TimeZone zone) {
    if (!zone.equals(TimeZone.getTimeZone(zone.getID()))) {
      throw new Unsavable("has a time zone with rules of its own, which a checkpoint cannot hold");
    }
    return zone.getID();
  }

  /** Asking it for its time would resolve what has been set so far, and so change it. */
  private static List<?> split(GregorianCalendar calendar) {
    List<@Nullable Object> parts = Fields.readAll(calendar, List.of("gregorianCutover", "time"));
    parts.addAll(Fields.readAll(calendar, SETTINGS));
    parts.add(0, idOf((TimeZone) Fields.part(calendar, "zone")));
    return parts;
  }

  private static Object join(Parts parts) {
    GregorianCalendar calendar =
        new GregorianCalendar(TimeZone.getTimeZone(parts.<String>take()), Locale.ROOT);
    calendar.setGregorianChange(new Date(parts.<Long>take()));
    calendar.setTimeInMillis(parts.take());
    return Fields.writeAll(calendar, SETTINGS, parts);
  }
}
