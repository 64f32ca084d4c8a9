package io.gtw;

import static io.gtw.Puppet.NOTE;
import static io.gtw.Warnings.assertThatOnly;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every observation counts, or the run says which did not. */
class LostObservationTest {
  static final class Flow {
    final Counter packets = new Counter("packets");
    final Histogram size = new Histogram("size");
    final TimeAverage open = new TimeAverage("open");
    final Series sampled = new Series("sampled", 1, 2048);
  }

  /** Flow n is open from time n to n + 0.5, and has one packet of the size n. */
  static final class Switch extends LogicalProcess<Object> {
    final boolean tidy;
    Flow flow = new Flow();

    Switch(boolean tidy) {
      this.tidy = tidy;
    }

    @Override
    protected void start() {
      send(id(), 0, NOTE);
    }

    @Override
    protected void handle(Object message) {
      if (now() % 1 == 0) {
        flow = flow == null ? new Flow() : flow;
        flow.packets.increment();
        flow.size.add(now());
        flow.open.set(1);
        flow.sampled.set(1);
      } else {
        flow.open.set(tidy ? 0 : 2);
        flow.sampled.set(0);
        flow = null;
      }
      send((id() + 1) % lpCount(), 0.5, message);
    }
  }

  private final List<String> warnings = new ArrayList<>();

  private Simulation switches(boolean tidy) {
    return Simulation.of(3, id -> new Switch(tidy)).endTime(1000).onWarning(warnings::add);
  }

  @OnEveryEngine
  void statisticsThatLeaveTheStateStillCount(Engine engine) {
    Results results = engine.run(switches(true).warmUp(100)).results();

    assertThat(results.count("packets")).isEqualTo(3 * 900);
    assertThat(results.number("size.mean")).isCloseTo((100 + 999) / 2.0, within(1e-9));
    assertThat(results.number("size.p50")).isCloseTo(549, withinPercentage(1));
    assertThat(results.number("open.mean")).isEqualTo(3 * 0.5);
    assertThat(results.number("open.weightedMean")).isEqualTo(1);
    assertThat(results.series("sampled").values()).hasSize(900).containsOnly(3.0);
    assertThat(results.asMap())
        .isEqualTo(Engine.SEQUENTIAL.run(switches(true).warmUp(100)).results().asMap());
    assertThat(warnings).isEmpty();
  }

  @Test
  void theyKeepTheirBitsAcrossACheckpointThatDoesNotGrowWithTheirNumber(@TempDir Path folder) {
    Path early = folder.resolve("early");
    Path late = folder.resolve("late");
    Supplier<Simulation> model = () -> Simulation.of(1, id -> new Scratcher());
    model.get().checkpoint(Checkpointing.to(early)).runUntil(1000.5);
    model.get().checkpoint(Checkpointing.to(late)).runUntil(100_000.5);
    Results resumed = model.get().resume(Checkpoint.read(early)).runUntil(2000.5).results();

    assertThat(resumed.count("x.count")).isEqualTo(2000);
    assertThat(resumed.asMap()).isEqualTo(model.get().runUntil(2000.5).results().asMap());
    assertThat(late.toFile().length()).isLessThan(2 * early.toFile().length() + 4096);
  }

  static class Scratcher extends Probe.Endless {
    @Override
    void act() {
      new Tally("x").add(random().nextDouble());
    }
  }

  @Test
  void aLevelThatLeavesWhileItIsNotZeroIsNamed() {
    switches(false).run();

    assertThatOnly(warnings).contains("'open'", "Set it to 0");
  }

  @Test
  void aResultOfTheModelsOwnKeepsANameThatOnlyDepartedStatisticsHad() {
    Simulation model =
        Simulation.of(1, id -> new Scratcher()).conclude(results -> results.add("x.count", 7));

    assertThat(model.onWarning(warnings::add).runUntil(5).results().asMap())
        .isEqualTo(Map.of("x.count", 7L));
    assertThatOnly(warnings).contains("Tally 'x'", "not counted");
  }

  static final class Visitor extends LogicalProcess<Object> {
    final Counter own;
    final Tally last = new Tally("last");

    Visitor(Counter own) {
      this.own = own;
    }

    @Override
    protected void start() {
      send(id(), 0.5, NOTE);
    }

    @Override
    protected void handle(Object message) {
      own.increment();
      delete();
    }

    @Override
    protected void finish(Results results) {
      last.add(1);
      results.tally("last").add(3);
    }
  }

  /** Counts on a counter, and gives it to the visitor that it creates one event later. */
  static final class Door extends LogicalProcess<Object> {
    Counter next = new Counter("counted");

    @Override
    protected void start() {
      send(id(), 0.25, NOTE);
    }

    @Override
    protected void handle(Object message) {
      next.increment();
      Counter given = next;
      next = new Counter("counted");
      create(0, new Visitor(given));
      send(id(), 1, message);
    }
  }

  @OnEveryEngine
  void aStatisticThatMovesToANewLpCountsOnceAndFinishHonoursTheWarmUp(Engine engine) {
    Results results =
        engine.run(Simulation.of(2, id -> new Door()).warmUp(60).endTime(100)).results();

    assertThat(results.count("counted")).isEqualTo(2 * 40 * 2);
    assertThat(results.count("last.count")).isEqualTo(2 * 40 * 2);
    assertThat(results.number("last.mean")).isCloseTo(2, within(1e-12));
  }

  @Test
  void aStatisticThatFinishMakesCounts() {
    BiConsumer<Map<String, Counter>, Results> audit =
        (counters, results) -> counters.computeIfAbsent("unserved", Counter::new).add(10);
    Simulation auditors =
        Simulation.of(
            4, id -> new Timetable<Map<String, Counter>>(new TreeMap<>()).finishing(audit));

    assertThat(auditors.runUntil(10).results().count("unserved")).isEqualTo(40);
  }

  @Test
  void aRunWithinAHandlerKeepsItsStatisticsToItself() {
    Supplier<Run> inner = () -> Simulation.of(1, id -> new Scratcher()).runUntil(3.5);
    Simulation outer = Puppet.once(1, lp -> lp.output("" + inner.get().results().count("x.count")));
    List<String> lines = new ArrayList<>();

    assertThat(outer.output(lines::add).run().results().statistics()).isEmpty();
    assertThat(lines).containsExactly("3");
  }

  @Test
  void aWarmUpWithNoStatisticToApplyToIsNamed() {
    Puppet.ring(2, lp -> {}).warmUp(5).onWarning(warnings::add).runUntil(10);

    assertThatOnly(warnings).contains("warm-up has changed nothing");
  }
}
