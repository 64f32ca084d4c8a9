package io.gtw.internal.checkpoint;

import io.gtw.internal.checkpoint.form.Parts;
import io.gtw.internal.kernel.LooseStatistics;
import io.gtw.internal.kernel.Lp;
import io.gtw.internal.kernel.Lps;
import io.gtw.internal.kernel.RunImage;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.policy.SyncPolicy;
import io.gtw.internal.service.Promises;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The state of a run at a cut.
 *
 * @param digest of the LPs that have been deleted
 * @param results what those LPs have added to the results
 */
public record SavedState(RunImage image, long digest, List<?> results) {
  void write(Sink sink, Origins origins) {
    List<Object> roots = new ArrayList<>(List.of(results));
    image.lps().forEach(state -> roots.add(state.lp()));
    image.events().forEach(event -> EventFormat.contentsOf(event).ifPresent(roots::add));
    for (RunImage.LpState state : image.lps()) {
      LooseStatistics loose = Lps.statistics(state.lp());
      if (loose != null) {
        roots.add(loose.contents(state.lp()));
      }
    }
    new GraphWriter(sink, origins).write(roots, this::nameOfRoot);
    sink.word(digest);
    for (Instant point : List.of(image.cut(), image.stop())) {
      sink.real(point.time());
      sink.number(point.step());
    }
    sink.real(image.lastEventTime());
    sink.number(image.committedEvents());
    sink.number(image.injections());
    sink.list(image.lps(), state -> write(state, sink));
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
    RunImage image =
        new RunImage(
            new Instant(source.real(), source.integer()),
            new Instant(source.real(), source.integer()),
            source.real(),
            source.number(),
            source.number(),
            source.list(() -> readLp(source, roots.take())),
            source.list(
                () ->
                    new RunImage.GroupState(
                        source.integer(), source.number(), source.list(source::integer))),
            source.list(
                () ->
                    new RunImage.RegistrarState(
                        source.integer(), source.number(), source.integer())),
            source.list(
                () -> new Promises.Promise(source.integer(), source.integer(), source.real())),
            source.list(() -> EventFormat.read(source, roots)));
    roots.rest().forEach(loose -> LooseStatistics.restore((List<?>) Objects.requireNonNull(loose)));
    return new SavedState(image, digest, results);
  }

  private static void write(RunImage.LpState state, Sink sink) {
    sink.number(state.id());
    sink.real(state.time());
    sink.word(state.random());
    sink.number(state.sends());
    SyncPolicy policy = state.policy();
    sink.flag(policy != null);
    if (policy != null) {
      sink.flag(policy.speculates());
      sink.flag(policy.withholds());
      sink.flag(policy.lazy());
      sink.real(policy.ahead());
    }
  }

  private static RunImage.LpState readLp(Source source, Lp<?> lp) {
    return new RunImage.LpState(
        source.integer(),
        lp,
        source.real(),
        source.word(),
        source.number(),
        source.flag()
            ? new SyncPolicy(source.flag(), source.flag(), source.flag(), source.real())
            : null);
  }

  private String nameOfRoot(int index) {
    if (index == 0) {
      return "the results";
    }
    List<RunImage.LpState> lps = image.lps();
    return index <= lps.size() ? "LP " + lps.get(index - 1).id() : "a pending event";
  }
}
