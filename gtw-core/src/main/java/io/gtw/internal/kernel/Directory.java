package io.gtw.internal.kernel;

import io.gtw.internal.base.CurrentEvent;
import io.gtw.internal.base.EventKey;
import io.gtw.internal.base.Ids;
import io.gtw.internal.commit.Effect;
import io.gtw.internal.commit.Effects;
import io.gtw.internal.jdk.RawMemory;
import io.gtw.internal.memory.Event;
import io.gtw.internal.random.Streams;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.agrona.collections.Int2ObjectHashMap;
import org.jspecify.annotations.Nullable;

/** Finds a worker's LPs by id, as they come and go. */
public final class Directory {
  private static final int LEAST_CLUTTER = 256;

  private final @Nullable Lp<?>[] originals;

  /** Created LPs, tombstones, groups and registrars. */
  private final Int2ObjectHashMap<Lp<?>> others = new Int2ObjectHashMap<>();

  /** Tombstones of LPs whose deletion has committed. */
  private final List<Tombstone> tombstones = new ArrayList<>();

  /** The groups that are empty, or that an undo could make so. */
  private final List<Group> vacant = new ArrayList<>();

  private int leftAtLastTidying;

  /** How many deletions have committed here. */
  long burials;

  /** By registrar. Ids are given in order, so a missing LP with an id up to this one is deleted. */
  public final int[] highestDeleted = new int[Ids.REGISTRARS];

  /** An offset within every original LP, and as far in as the shortest one's fields reach. */
  public long lastField;

  private final Population population;
  private final long seed;
  private final History history;
  private final Supplier<Context> context;

  public Directory(Population population, long seed, History history, Supplier<Context> context) {
    this.population = population;
    this.seed = seed;
    this.history = history;
    this.context = context;
    originals = population.originals;
  }

  /** The LP, if the run started with it and it still lives. */
  public @Nullable Lp<?> getOriginal(int id) {
    return id >= 0 && id < originals.length ? originals[id] : null;
  }

  /** Touches both ends of an event's LP, which seldom share a cache line. */
  public long loadAhead(long event) {
    Lp<?> lp = getOriginal(Event.target(event));
    return lp == null ? 0 : lp.id + lp.sends + RawMemory.getByte(lp, lastField);
  }

  /** An LP that has history. */
  Lp<?> get(int id) {
    return Objects.requireNonNull(lookUp(id));
  }

  /** The LP or its tombstone, if either is here. */
  @Nullable Lp<?> lookUp(int id) {
    Lp<?> lp = getOriginal(id);
    return lp != null ? lp : others.get(id);
  }

  public @Nullable Lp<?> living(int id) {
    Lp<?> lp = lookUp(id);
    return lp instanceof Tombstone ? null : lp;
  }

  /** What should handle a message to an id; null if there has never been such an LP. */
  @Nullable Lp<?> find(int id) {
    Lp<?> lp = lookUp(id);
    if (lp == null && id < 0) {
      lp = Ids.isGroup(id) ? new Group() : new Registrar();
      admit(lp, id);
      if (lp instanceof Group group) {
        group.sends = population.groupSends.get();
        watch(group);
      }
    } else if (lp == null && (id < originals.length || id <= highestDeleted[Ids.registrarOf(id)])) {
      Tombstone tombstone = new Tombstone();
      tombstone.buried = true;
      admit(tombstone, id);
      tombstones.add(tombstone);
      lp = tombstone;
    }
    return lp;
  }

  /** Gives an LP its identity in this run. */
  public void enrol(Lp<?> lp, int id) {
    lp.id = id;
    adopt(lp);
    Streams.seed(lp, seed, id);
  }

  /** Makes an LP with no history this worker's. */
  public void adopt(Lp<?> lp) {
    lp.context = context.get();
    lp.lastEntry = Lp.NO_ENTRY;
  }

  public void admit(Lp<?> lp, int id) {
    enrol(lp, id);
    others.put(id, lp);
  }

  /** Takes a created LP, a group or a registrar from another worker, at a cut. */
  public void takeOver(Lp<?> lp, Directory from) {
    from.remove(lp.id);
    others.put(lp.id, lp);
    if (lp instanceof Registrar) {
      highestDeleted[Ids.registrarOf(lp.id)] = from.highestDeleted[Ids.registrarOf(lp.id)];
    }
  }

  void remove(int id) {
    others.remove(id);
  }

  /** Puts a tombstone in the running LP's place, which carries on its chain of history. */
  void delete(Lp<?> lp, CurrentEvent current, Effects effects) {
    int id = lp.id;
    if (get(id) != lp) {
      return;
    }
    Tombstone tombstone = new Tombstone();
    current.onUndo(() -> replace(id, lp));
    if (!population.mayHaveDeleted) {
      population.mayHaveDeleted = true;
    }
    admit(tombstone, id);
    tombstone.time = lp.time;
    tombstone.lastEntry = lp.lastEntry;
    if (id < originals.length) {
      originals[id] = null;
    }
    EventKey key = current.key();
    effects.add(Effect.onCommit(key, () -> bury(lp, tombstone)));
    effects.add(Effect.inOrder(key, collector -> population.finishDeleted(lp, key)));
  }

  private void replace(int id, Lp<?> lp) {
    if (id < originals.length) {
      originals[id] = lp;
      others.remove(id);
    } else {
      others.put(id, lp);
    }
  }

  private void bury(Lp<?> lp, Tombstone tombstone) {
    lp.saver.release();
    population.chosenPolicies.remove(lp.id);
    tombstones.add(tombstone);
    tombstone.buried = true;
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
        : lp instanceof Tombstone tombstone && (tombstone.buried || settled);
  }

  public void watch(Group group) {
    if (!group.watched) {
      group.watched = true;
      vacant.add(group);
    }
  }

  /** Called between batches. */
  public void tidyIfCluttered() {
    if (tombstones.size() + vacant.size() > LEAST_CLUTTER + 2 * leftAtLastTidying) {
      tidy();
    }
  }

  private boolean releases(Group group) {
    if (history.holds(group.lastEntry)) {
      return false;
    }
    group.watched = false;
    if (group.members.isEmpty()) {
      others.remove(group.id);
      population.groupSends.accumulateAndGet(group.sends, Math::max);
    }
    return true;
  }

  /**
   * Drops the tombstones and empty groups that have no history left; {@link #find} makes them anew.
   */
  public void tidy() {
    vacant.removeIf(this::releases);
    tombstones.removeIf(
        tombstone -> !history.holds(tombstone.lastEntry) && others.remove(tombstone.id) != null);
    leftAtLastTidying = tombstones.size() + vacant.size();
  }

  /** All that the run did not start with, in no particular order. */
  public Collection<Lp<?>> others() {
    return new ArrayList<>(others.values());
  }
}
