package io.gtw.internal.kernel;

import io.gtw.internal.jdk.RawMemory;
import io.gtw.internal.memory.Event;
import io.gtw.internal.random.Streams;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.agrona.collections.Int2ObjectHashMap;
import org.jspecify.annotations.Nullable;

/** Finds a worker's LPs by id, as they come and go. */
final class Directory {
  private static final int LEAST_CLUTTER = 256;

  private final Worker worker;

  /** The LPs that the run started with; shared, but each element is its worker's alone. */
  private final @Nullable Lp<?>[] originals;

  /** Created LPs, ghosts, groups and registrars. */
  private final Int2ObjectHashMap<Lp<?>> others = new Int2ObjectHashMap<>();

  /** Ghosts of LPs whose deletion has committed. */
  private final List<Ghost> ghosts = new ArrayList<>();

  /** The groups that are empty, or that an undo could make so. */
  private final List<Group> vacant = new ArrayList<>();

  private int leftAtLastTidying;

  /** How many deletions have committed here. */
  long burials;

  /** By registrar. Ids are given in order, so a missing LP with an id up to this one is deleted. */
  final int[] highestDeleted = new int[Ids.REGISTRARS];

  /** An offset within every original LP, and as far in as the shortest one's fields reach. */
  long lastField;

  Directory(Worker worker) {
    this.worker = worker;
    originals = worker.executive.lps;
  }

  /** The LP, if the run started with it and it still lives. */
  @Nullable Lp<?> getOriginal(int id) {
    return id >= 0 && id < originals.length ? originals[id] : null;
  }

  /** Touches both ends of an event's LP, which seldom share a cache line. */
  long loadAhead(long event) {
    Lp<?> lp = getOriginal(Event.target(event));
    return lp == null ? 0 : lp.id + lp.sends + RawMemory.getByte(lp, lastField);
  }

  /** An LP that has history. */
  Lp<?> get(int id) {
    return Objects.requireNonNull(lookUp(id));
  }

  /** The LP or its ghost, if either is here. */
  @Nullable Lp<?> lookUp(int id) {
    Lp<?> lp = getOriginal(id);
    return lp != null ? lp : others.get(id);
  }

  @Nullable Lp<?> living(int id) {
    Lp<?> lp = lookUp(id);
    return lp instanceof Ghost ? null : lp;
  }

  /** What should handle a message to an id; null if there has never been such an LP. */
  @Nullable Lp<?> find(int id) {
    Lp<?> lp = lookUp(id);
    if (lp == null && id < 0) {
      lp = Ids.isGroup(id) ? new Group() : new Registrar();
      admit(lp, id);
      if (lp instanceof Group group) {
        group.sends = worker.executive.groupSends.get();
        watch(group);
      }
    } else if (lp == null && (id < originals.length || id <= highestDeleted[Ids.registrarOf(id)])) {
      Ghost ghost = new Ghost();
      ghost.buried = true;
      admit(ghost, id);
      ghosts.add(ghost);
      lp = ghost;
    }
    return lp;
  }

  /** Gives an LP its identity in this run. */
  void enrol(Lp<?> lp, int id) {
    lp.id = id;
    lp.context = worker.context;
    lp.lastEntry = Lp.NO_ENTRY;
    Streams.seed(lp, worker.executive.settings.seed(), id);
  }

  void admit(Lp<?> lp, int id) {
    enrol(lp, id);
    others.put(id, lp);
  }

  /** Takes a created LP, a group or a registrar from another worker, at a cut. */
  void takeOver(Lp<?> lp, Directory from) {
    from.remove(lp.id);
    others.put(lp.id, lp);
    if (lp instanceof Registrar) {
      highestDeleted[Ids.registrarOf(lp.id)] = from.highestDeleted[Ids.registrarOf(lp.id)];
    }
  }

  void remove(int id) {
    others.remove(id);
  }

  /** Puts a ghost in the running LP's place, which carries on its chain of history. */
  void delete(Lp<?> lp, Context context) {
    int id = lp.id;
    if (get(id) != lp) {
      return;
    }
    Ghost ghost = new Ghost();
    context.onUndo(() -> replace(id, lp));
    if (!worker.executive.mayHaveDeleted) {
      worker.executive.mayHaveDeleted = true;
    }
    admit(ghost, id);
    ghost.time = lp.time;
    ghost.lastEntry = lp.lastEntry;
    if (id < originals.length) {
      originals[id] = null;
    }
    worker.effects.add(new Effect.Departure(context.key(), lp, () -> bury(lp, ghost)), context);
  }

  private void replace(int id, Lp<?> lp) {
    if (id < originals.length) {
      originals[id] = lp;
      others.remove(id);
    } else {
      others.put(id, lp);
    }
  }

  private void bury(Lp<?> lp, Ghost ghost) {
    lp.saver.release();
    worker.executive.chosenConducts.remove(lp.id);
    ghosts.add(ghost);
    ghost.buried = true;
    burials++;
    if (lp.id >= Ids.FIRST_CREATED) {
      int registrar = Ids.registrarOf(lp.id);
      highestDeleted[registrar] = Math.max(highestDeleted[registrar], lp.id);
    }
  }

  /** Whether an LP's deletion has committed, as every one has if no history is left. */
  boolean isGone(int id, boolean settled) {
    Lp<?> lp = lookUp(id);
    return lp == null
        ? id >= 0 && (id < originals.length || id <= highestDeleted[Ids.registrarOf(id)])
        : lp instanceof Ghost ghost && (ghost.buried || settled);
  }

  void watch(Group group) {
    if (!group.watched) {
      group.watched = true;
      vacant.add(group);
    }
  }

  /** Called between batches. */
  void tidyIfCluttered() {
    if (ghosts.size() + vacant.size() > LEAST_CLUTTER + 2 * leftAtLastTidying) {
      tidy();
    }
  }

  private boolean releases(Group group) {
    if (worker.history.holds(group.lastEntry)) {
      return false;
    }
    group.watched = false;
    if (group.members.isEmpty()) {
      others.remove(group.id);
      worker.executive.groupSends.accumulateAndGet(group.sends, Math::max);
    }
    return true;
  }

  /** Drops the ghosts and empty groups that have no history left; {@link #find} makes them anew. */
  void tidy() {
    vacant.removeIf(this::releases);
    ghosts.removeIf(
        ghost -> !worker.history.holds(ghost.lastEntry) && others.remove(ghost.id) != null);
    leftAtLastTidying = ghosts.size() + vacant.size();
  }

  /** All that the run did not start with, in no particular order. */
  Collection<Lp<?>> others() {
    return new ArrayList<>(others.values());
  }
}
