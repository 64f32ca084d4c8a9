package io.gtw;

import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.Puppet.Note;
import java.util.ArrayDeque;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A sequential run saves nothing, so it shows what each object does when left alone. */
class StateRollbackTest {
  private static class Keeper extends LogicalProcess<Note> {
    private final IntFunction<String> state;

    Keeper(Hoard hoard) {
      state = hoard.maker.get();
    }

    @Override
    protected void start() {
      send(id(), random().exponential(1), new Note(id()));
    }

    @Override
    protected void handle(Note note) {
      output(state.apply(note.number()));
      send(random().nextInt(lpCount()), random().exponential(1), new Note(random().nextInt(41)));
    }
  }

  @SavedBy(Saving.COPY)
  private static final class Copied extends Keeper {
    Copied(Hoard hoard) {
      super(hoard);
    }
  }

  @SavedBy(Saving.PERIODIC)
  private static final class Periodic extends Keeper {
    Periodic(Hoard hoard) {
      super(hoard);
    }
  }

  @SavedBy(Saving.INCREMENTAL)
  private static final class Incremental extends Keeper {
    Incremental(Hoard hoard) {
      super(hoard);
    }
  }

  private static final class Reversed extends LogicalProcess<Note> implements Reversible<Note> {
    private final ArrayDeque<Integer> window = new ArrayDeque<>(List.of(1, 2, 3));

    @Override
    protected void start() {
      send(id(), random().exponential(1), new Note(id()));
    }

    @Override
    protected void handle(Note note) {
      window.addLast(note.number());
      remember(window.removeFirst());
      output(window.toString());
      send(random().nextInt(lpCount()), random().exponential(1), new Note(random().nextInt(41)));
    }

    @Override
    public void undo(Note note) {
      window.addFirst((int) recall());
      window.removeLast();
    }
  }

  private static final List<Function<Hoard, LogicalProcess<Note>>> SAVINGS =
      List.of(Keeper::new, Copied::new, Periodic::new, Incremental::new);

  @ParameterizedTest
  @EnumSource(Hoard.class)
  void restoredStateBehavesAsTheOriginalUnderEachSaving(Hoard hoard) {
    for (var saving : SAVINGS) {
      survivesRollback(id -> saving.apply(hoard));
    }
  }

  @ParameterizedTest
  @EnumSource(Hoard.class)
  void soundStatePassesTheCheck(Hoard hoard) {
    assertThat(Simulation.of(6, id -> new Keeper(hoard)).endTime(30).check()).isGreaterThan(100);
  }

  @Test
  void modellersOwnUndoRestoresState() {
    survivesRollback(id -> new Reversed());
  }

  @Test
  void savingsMixInOneModel() {
    survivesRollback(id -> id < 4 ? SAVINGS.get(id).apply(Hoard.TREE_MAP) : new Reversed());
  }

  private static void survivesRollback(IntFunction<LogicalProcess<Note>> factory) {
    Supplier<Simulation> model = () -> Simulation.of(6, factory).endTime(100);
    Answer plain = Engine.SEQUENTIAL.answer(model.get());

    assertThat(Answer.afterRollbacks(Engine.INTERLEAVED.on(model.get()))).isEqualTo(plain);
    assertThat(Engine.TWO_THREADS.answer(model.get())).isEqualTo(plain);
  }
}
