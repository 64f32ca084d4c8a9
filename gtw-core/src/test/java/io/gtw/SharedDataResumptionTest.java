package io.gtw;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.junit.jupiter.api.io.TempDir;

/** State that has come to refer to shared data leads to the same part of it after a resume. */
class SharedDataResumptionTest {
  /** Several look alike however deep one looks, and hash by their identity. */
  private static final class Bay {
    final int[] size = {1};
  }

  @Shared
  private static final class Yard {
    final Set<Bay> free = new HashSet<>();
    final Map<Bay, int[]> tags = new IdentityHashMap<>();
    final List<List<List<Bay>>> rows = List.of(List.of(new ArrayList<>()));
    final AtomicReferenceArray<int[]> lanes = new AtomicReferenceArray<>(new int[][] {{1}, {1}});
    final int[][] tills = new int[3][1];

    Yard() {
      for (int i = 0; i < 20; i++) {
        Bay bay = new Bay();
        free.add(bay);
        tags.put(bay, new int[1]);
        bays().add(bay);
      }
    }

    List<Bay> bays() {
      return rows.get(0).get(0);
    }
  }

  private static final class Driver extends Probe.Endless {
    private static int[][] gates = {{1}, {1}};

    private final Yard yard;
    private List<List<Bay>> row;
    private Bay bay;
    private int[] tag;
    private int[] lane;
    private int[] gate;
    private int[] till;

    Driver(Yard yard) {
      this.yard = yard;
    }

    @Override
    protected void start() {
      till = yard.tills[id()];
      super.start();
    }

    @Override
    void act() {
      output(
          List.of(yard.bays().indexOf(bay), yard.tags.get(bay) == tag, lane == yard.lanes.get(1))
              + " "
              + List.of(gate == gates[1], row == yard.rows.get(0), till[0]++));
      bay = yard.bays().get(random().nextInt(20));
      tag = yard.tags.get(bay);
      lane = yard.lanes.get(1);
      gate = gates[1];
      row = yard.rows.get(0);
    }
  }

  @TempDir Path folder;

  private static Simulation yard() {
    Yard yard = new Yard();
    return Simulation.of(3, id -> new Driver(yard)).endTime(30);
  }

  @OnEveryEngine
  void partsOfSharedDataAndOfStaticFieldsAreFoundAgain(Engine engine) {
    assertThat(Answer.inLegs(() -> engine.on(yard()), folder.resolve("yard"), 10, 30))
        .isEqualTo(Engine.SEQUENTIAL.answer(yard()));
  }

  /** Written by 0.1.0 from {@link Depot} with the end time 10. Never write it again. */
  @OnEveryEngine
  void keptFileOfTheFirstEditionResumesAndIsSavedAgain(Engine engine) throws Exception {
    Path file = folder.resolve("depot");
    Checkpoint kept =
        Checkpoint.read(Path.of(getClass().getResource("depot-0.1.0.checkpoint").toURI()));
    List<String> lines = Engine.SEQUENTIAL.output(new Depot().build().endTime(10));
    Simulation second = new Depot().build().resume(kept).checkpoint(Checkpointing.to(file));
    lines.addAll(engine.output(second.endTime(20)));
    Run resumed = engine.run(new Depot().build().resume(Checkpoint.read(file)).output(lines::add));

    assertThat(lines).isEqualTo(Engine.SEQUENTIAL.output(new Depot().build()));
    assertThat(resumed.digest()).isEqualTo(new Depot().build().run().digest());
  }
}
