package io.gtw;

import io.gtw.internal.memory.Exhausted;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;

/** LPs with each kind of state, and so each way of saving it. */
final class Actors {
  static final int KINDS = 10;

  private Actors() {}

  static Actor make(Script script, long choice, int parent) {
    int kind = Math.floorMod(choice, KINDS);
    while ((script.kinds & 1 << kind) == 0) {
      kind = (kind + 1) % KINDS;
    }
    return switch (kind) {
      case 0 -> new Primitives(script, parent);
      case 1 -> new Flat(script, parent);
      case 2 -> new Linked(script, parent);
      case 3 -> new LinkedCopied(script, parent);
      case 4 -> new FlatPeriodic(script, parent);
      case 5 -> new Incremental(script, parent);
      case 6 -> new Unsaved(script, parent);
      case 7 -> new LinkedIncremental(script, parent);
      case 8 -> new LinkedUnsaved(script, parent);
      default -> new Reversed(script, parent);
    };
  }

  static long fold(long checksum, long value) {
    long mixed = (checksum ^ checksum >>> 29) * 0x9e3779b97f4a7c15L + value;
    return mixed ^ mixed >>> 32;
  }

  static final class Primitives extends Actor {
    private byte small;
    private char letter;
    private boolean odd;
    private float ratio;

    Primitives(Script script, int parent) {
      super(script, parent);
    }

    @Override
    long absorb(long value) {
      small += (byte) value;
      letter ^= (char) (value >> 8);
      odd ^= value % 3 == 0;
      ratio = ratio / 2 + small;
      checksum = fold(checksum, value + small + letter + (odd ? 1 : 0) + (long) ratio);
      return checksum;
    }
  }

  static class Flat extends Actor {
    private final short[] fixed = new short[5];
    private int[] replaced;
    private String word = "";
    private EventHandle handle;
    private final EventTimer alarm = timer();

    Flat(Script script, int parent) {
      super(script, parent);
    }

    @Override
    long absorb(long value) {
      fixed[Math.floorMod(value, 5)] += (short) value;
      if (value % 4 == 0) {
        replaced = value % 8 == 0 ? null : new int[1 + Math.floorMod(value, 7)];
        word = Long.toString(value, 36);
      } else if (replaced != null) {
        replaced[0] += (int) value;
      }
      long all = Arrays.hashCode(fixed) + 31L * Arrays.hashCode(replaced) + word.hashCode();
      checksum = fold(checksum, value + all);
      return checksum;
    }

    @Override
    EventTimer alarm() {
      return alarm;
    }

    @Override
    EventHandle handle() {
      return handle;
    }

    @Override
    void keep(EventHandle kept) {
      handle = kept;
    }
  }

  @SavedBy(Saving.PERIODIC)
  static final class FlatPeriodic extends Flat {
    FlatPeriodic(Script script, int parent) {
      super(script, parent);
    }
  }

  @SavedBy(Saving.NONE)
  static final class Unsaved extends Flat {
    Unsaved(Script script, int parent) {
      super(script, parent);
    }
  }

  /** Its flows' statistics are undone by their trail, and the rest of them by a copy. */
  @SavedBy(Saving.INCREMENTAL)
  static final class LinkedIncremental extends Linked {
    LinkedIncremental(Script script, int parent) {
      super(script, parent);
    }
  }

  @SavedBy(Saving.NONE)
  static final class LinkedUnsaved extends Linked {
    LinkedUnsaved(Script script, int parent) {
      super(script, parent);
    }
  }

  /** Its statistics go into the digest, and its constructor writes to a logged container. */
  static final class Incremental extends Flat {
    private final LoggedLongArray cells = new LoggedLongArray(50);
    private final LoggedQueue<Long> line = new LoggedQueue<>();
    private final LoggedMap<Long, Long> map = new LoggedMap<>();
    private final Tally tally = new Tally("tally");
    private final Histogram histogram = new Histogram("histogram");
    private final TimeAverage length = new TimeAverage("length");

    Incremental(Script script, int parent) {
      super(script, parent);
      line.add(7L);
    }

    @Override
    long absorb(long value) {
      int cell = Math.floorMod(value, 50);
      cells.set(cell, cells.get(cell) + value);
      line.add(value);
      map.put(value % 9, line.size() > cell % 8 ? line.remove() : 0);
      map.remove(checksum % 9);
      tally.add(cell);
      try {
        histogram.add(cell);
      } catch (Exhausted swallowed) {
        // A handler that catches everything must still be aborted.
      }
      length.set(line.size());
      return super.absorb(cells.get(cell) + map.toString().hashCode());
    }
  }

  /** Its statistics leave the state with it. */
  static final class Flow {
    final Counter packets = new Counter("packets");
    final Histogram sizes = new Histogram("sizes");
    final TimeAverage window = new TimeAverage("window", 2);
    final Series windows = new Series("windows", 0.3, 16);
  }

  /** Opens and closes flows, and counts their packets a second time in a plain field. */
  static final class Flows {
    long packets;
    private final Flow[] open = {new Flow(), null, null};

    void absorb(long value) {
      int port = Math.floorMod(value, open.length);
      Flow flow = open[port] == null ? new Flow() : open[port];
      packets++;
      flow.packets.increment();
      flow.sizes.add(value % 1000 / 7.0);
      flow.window.set(value % 5);
      flow.windows.set(value % 7 / 3.0);
      open[port] = value % 4 == 0 ? flow : null;
    }
  }

  static final class Job {
    long value;
    Job partner = this;
  }

  /** Jobs that are aliased among several collections and refer to one another in cycles. */
  static class Linked extends Flat {
    private final ArrayDeque<Job> line = new ArrayDeque<>();
    private final Map<Long, Job> byKey = new HashMap<>();
    private final TreeMap<Long, List<Job>> sorted = new TreeMap<>();
    private final PriorityQueue<long[]> heap =
        new PriorityQueue<>(Comparator.comparingLong(pair -> pair[0]));

    final Flows flows = new Flows();
    private List<Long> batch = new ArrayList<>();
    private final Set<Job> marked = new HashSet<>();

    Linked(Script script, int parent) {
      super(script, parent);
    }

    @Override
    long packets() {
      return flows.packets;
    }

    @Override
    List<Long> takeBatch() {
      List<Long> full = batch;
      batch = new ArrayList<>();
      return full;
    }

    @Override
    long absorb(long value) {
      flows.absorb(value);
      if (batch.size() < 4) {
        batch.add(value % 100);
      }
      if (marked.size() > 4) {
        marked.clear();
      }
      marked.add(new Job());
      Job job = new Job();
      job.value = value;
      if (!line.isEmpty()) {
        job.partner = line.getLast();
        line.getLast().partner = job;
        line.getFirst().value++;
      }
      line.add(job);
      byKey.put(value % 13 * 16, job);
      byKey.remove(checksum % 13 * 16);
      sorted.computeIfAbsent(value % 5, key -> new ArrayList<>()).add(job);
      heap.add(new long[] {value % 3, value});
      long all = value;
      if (line.size() > Math.floorMod(checksum, 20)) {
        line.remove().partner = null;
        all += heap.remove()[1] + sorted.pollFirstEntry().getValue().get(0).value;
      }
      for (Job each : byKey.values()) {
        all = fold(all, each.value + (each.partner == null ? 0 : each.partner.value));
      }
      return super.absorb(all);
    }
  }

  @SavedBy(Saving.COPY)
  static final class LinkedCopied extends Linked {
    LinkedCopied(Script script, int parent) {
      super(script, parent);
    }
  }

  static final class Reversed extends Actor implements Reversible<Script.Note> {
    private final long[] cells = new long[40];

    Reversed(Script script, int parent) {
      super(script, parent);
    }

    @Override
    protected void handle(Script.Note note) {
      remember(Double.doubleToLongBits(promised));
      remember(conservative ? 1 : 0);
      remember(friend);
      remember(checksum);
      remember(cells[Math.floorMod(checksum, cells.length)]);
      super.handle(note);
    }

    @Override
    long absorb(long value) {
      cells[Math.floorMod(checksum, cells.length)] += value;
      checksum = fold(checksum, Arrays.hashCode(cells));
      return checksum;
    }

    @Override
    public void undo(Script.Note note) {
      long cell = recall();
      checksum = recall();
      friend = (int) recall();
      conservative = recall() == 1;
      promised = Double.longBitsToDouble(recall());
      cells[Math.floorMod(checksum, cells.length)] = cell;
    }
  }
}
