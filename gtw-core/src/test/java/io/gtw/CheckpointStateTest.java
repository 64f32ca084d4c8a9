package io.gtw;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every shape of state comes back from a checkpoint, and goes on as it would have. */
class CheckpointStateTest {
  /** Its state is made by the factory, or else in mid-run, where a resumed run cannot find it. */
  private static final class Keeper extends Probe.Endless {
    private final Object shape;
    private IntFunction<String> state;

    Keeper(Object shape, boolean early) {
      this.shape = shape;
      state = early ? Medley.make(shape) : null;
    }

    @Override
    void act() {
      state = state == null ? Medley.make(shape) : state;
      output(state.apply((int) now()));
    }
  }

  @Shared
  private static final class Town {
    final List<Town> roads = new ArrayList<>();
  }

  private static final class Walker extends Probe.Endless {
    @Shared private final Map<String, Town> atlas;
    private final Set<Town> visited = Collections.newSetFromMap(new IdentityHashMap<>());
    private Town at;

    Walker(Map<String, Town> atlas) {
      this.atlas = atlas;
      at = atlas.get("town 0");
    }

    @Override
    void act() {
      at = at.roads.get(random().nextInt(2));
      output(visited.add(at) + " " + atlas.containsValue(at));
    }
  }

  private static final class Chains extends LogicalProcess<Object> {
    private static final int LENGTH = 50_000;

    private record Cons(Cons tail) {}

    private Cons records;
    private Object[] arrays;
    private IntSupplier lambdas;

    @Override
    protected void start() {
      for (int i = 0; i < LENGTH; i++) {
        IntSupplier inner = lambdas;
        records = new Cons(records);
        arrays = new Object[] {arrays};
        lambdas = () -> inner == null ? 0 : 1;
      }
    }

    @Override
    protected void handle(Object message) {}

    @Override
    protected void finish(Results results) {
      results.put("records", Stream.iterate(records, Objects::nonNull, Cons::tail).count());
      results.put("arrays", Stream.iterate(arrays, Objects::nonNull, a -> (Object[]) a[0]).count());
    }
  }

  @TempDir Path folder;

  static Stream<Arguments> shapes() {
    return Stream.<Object[]>of(Hoard.values(), Trove.values(), Curio.values())
        .flatMap(Arrays::stream)
        .flatMap(shape -> Stream.of(Arguments.of(shape, true), Arguments.of(shape, false)));
  }

  @ParameterizedTest(name = "{0}, made by the factory: {1}")
  @MethodSource("shapes")
  void stateGoesOnAsInAnUnbrokenRun(Object shape, boolean early) {
    requireSameInLegs(() -> Simulation.of(1, id -> new Keeper(shape, early)));
  }

  @Test
  void referencesToSharedObjectsLeadIntoTheModelThatWasBuiltAgain() {
    requireSameInLegs(
        () -> {
          List<Town> towns = Stream.generate(Town::new).limit(40).toList();
          Map<String, Town> atlas = new HashMap<>();
          for (int i = 0; i < towns.size(); i++) {
            atlas.put("town " + i, towns.get(i));
            towns.get(i).roads.addAll(List.of(towns.get((i + 1) % 40), towns.get(i * 7 % 40)));
          }
          return Simulation.of(2, id -> new Walker(atlas));
        });
  }

  @Test
  void chainsAreNotLimitedByTheStack() {
    Path file = folder.resolve("chains");
    Simulation.of(1, id -> new Chains()).checkpoint(Checkpointing.to(file)).run();
    Run run = Simulation.of(1, id -> new Chains()).resume(Checkpoint.read(file)).run();
    assertThat(run.results().asMap()).isEqualTo(Map.of("records", 50_000L, "arrays", 50_000L));
  }

  private void requireSameInLegs(Supplier<Simulation> model) {
    assertThat(Answer.inLegs(() -> model.get().workers(1), folder.resolve("state"), 0, 21, 66, 90))
        .isEqualTo(Answer.of(model.get().workers(1).endTime(90)));
  }
}
