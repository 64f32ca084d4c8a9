package io.gtw.internal.checkpoint;

import io.gtw.internal.checkpoint.form.Parts;
import io.gtw.internal.kernel.Conduct;
import io.gtw.internal.kernel.Image;
import io.gtw.internal.kernel.LooseStatistics;
import io.gtw.internal.kernel.Lp;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The state of a run at a cut.
 *
 * @param digest of the LPs that have been deleted
 * @param results what those LPs have added to the results
 */
public record SavedState(Image image, long digest, List<?> results) {
  void write(Sink sink, Origins origins) {
    List<Object> roots = new ArrayList<>(List.of(results));
    image.residents().forEach(resident -> roots.add(resident.lp()));
    image.events().forEach(event -> EventFormat.contentsOf(event).ifPresent(roots::add));
    for (Image.Resident resident : image.residents()) {
      LooseStatistics loose = LooseStatistics.of(resident.lp());
      if (loose != null) {
        roots.add(loose.contents(resident.lp()));
      }
    }
    new GraphWriter(sink, origins).write(roots, this::nameOfRoot);
    sink.word(digest);
    for (Image.Point point : List.of(image.cut(), image.stop())) {
      sink.real(point.time());
      sink.number(point.step());
    }
    sink.real(image.lastEventTime());
    sink.number(image.committedEvents());
    sink.number(image.injections());
    sink.list(image.residents(), resident -> write(resident, sink));
    sink.list(
        image.groups(),
        group -> {
          sink.number(group.id());
          sink.number(group.sends());
          sink.list(group.members(), member -> sink.number(member));
        });
    sink.list(
        image.registrars(),
        register -> {
          sink.number(register.id());
          sink.number(register.sends());
          sink.number(register.highestDeleted());
        });
    sink.list(
        image.promises(),
        promise -> {
          sink.number(promise.from());
          sink.number(promise.to());
          sink.real(promise.time());
        });
    sink.list(image.events(), event -> EventFormat.write(event, sink));
  }

  static SavedState read(Source source, Origins origins) {
    Parts roots = new Parts(new GraphReader(source, origins).read());
    List<?> results = roots.take();
    long digest = source.word();
    Image image =
        new Image(
            new Image.Point(source.real(), source.integer()),
            new Image.Point(source.real(), source.integer()),
            source.real(),
            source.number(),
            source.number(),
            source.list(() -> resident(source, roots.take())),
            source.list(
                () ->
                    new Image.Roll(
                        source.integer(), source.number(), source.list(source::integer))),
            source.list(
                () -> new Image.Register(source.integer(), source.number(), source.integer())),
            source.list(() -> new Image.Promise(source.integer(), source.integer(), source.real())),
            source.list(() -> EventFormat.read(source, roots)));
    roots.rest().forEach(loose -> LooseStatistics.restore((List<?>) Objects.requireNonNull(loose)));
    return new SavedState(image, digest, results);
  }

  private static void write(Image.Resident resident, Sink sink) {
    sink.number(resident.id());
    sink.real(resident.time());
    sink.word(resident.random());
    sink.number(resident.sends());
    Conduct conduct = resident.conduct();
    sink.flag(conduct != null);
    if (conduct != null) {
      sink.flag(conduct.speculates());
      sink.flag(conduct.withholds());
      sink.flag(conduct.lazy());
      sink.real(conduct.ahead());
    }
  }

  private static Image.Resident resident(Source source, Lp<?> lp) {
    return new Image.Resident(
        source.integer(),
        lp,
        source.real(),
        source.word(),
        source.number(),
        source.flag()
            ? new Conduct(source.flag(), source.flag(), source.flag(), source.real())
            : null);
  }

  private String nameOfRoot(int index) {
    if (index == 0) {
      return "the results";
    }
    List<Image.Resident> residents = image.residents();
    return index <= residents.size() ? "LP " + residents.get(index - 1).id() : "a pending event";
  }
}
