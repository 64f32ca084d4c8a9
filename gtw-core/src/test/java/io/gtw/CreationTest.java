package io.gtw;

import static io.gtw.Puppet.NOTE;
import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.Puppet.Note;
import java.util.List;

class CreationTest {
  /** Lives for a random while, and then divides or dies. */
  private static final class Cell extends LogicalProcess<Note> {
    private final int generation;

    Cell(int generation) {
      this.generation = generation;
    }

    @Override
    protected void start() {
      output("" + id());
      send(id(), random().exponential(1), NOTE);
    }

    @Override
    protected void handle(Note note) {
      if (generation < 8) {
        create(0, new Cell(generation + 1));
        create(0.5, new Cell(generation + 1));
      }
      delete();
    }

    @Override
    protected void finish(Results results) {
      results.add("cells", 1);
    }
  }

  private static Simulation colony() {
    return Simulation.of(1, id -> new Cell(0));
  }

  @OnEveryEngine
  void createdLpsGetDistinctIdsThatDoNotDependOnWorkers(Engine engine) {
    List<String> ids = engine.output(colony());

    assertThat(ids)
        .hasSize(511)
        .doesNotHaveDuplicates()
        .isEqualTo(Engine.SEQUENTIAL.output(colony()));
    assertThat(ids.subList(1, 511)).allMatch(id -> Integer.parseInt(id) >= 1 << 30);
  }

  @OnEveryEngine
  void everyDeletedLpFinishesOnce(Engine engine) {
    assertThat(engine.run(colony()).results().count("cells")).isEqualTo(511);
  }

  @OnEveryEngine
  void createdLpStartsAfterTheDelayAndCanBeAnswered(Engine engine) {
    Simulation simulation =
        Puppet.of(
            1,
            lp ->
                lp.create(
                    4,
                    new Puppet(
                        child -> child.send(0, 1, new Note(child.id())),
                        (child, answer) -> child.output("answered at " + child.now()))),
            (lp, message) -> lp.send(((Note) message).number(), 2, NOTE));

    assertThat(engine.output(simulation)).containsExactly("answered at 7.0");
  }

  @OnEveryEngine
  void deletedLpsLastSendsArriveAndItsLaterMessagesAreDropped(Engine engine) {
    Run run =
        engine.run(
            Puppet.of(
                2,
                lp -> List.of(1, 2, 3).forEach(time -> lp.sendIf(0, 1, time, NOTE)),
                (lp, message) -> {
                  lp.delete();
                  lp.send(lp.next(), 10, message);
                }));

    assertThat(run.committedEvents()).isEqualTo(2);
    assertThat(run.results().count("finished")).isEqualTo(2);
  }
}
