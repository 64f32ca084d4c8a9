package io.gtw;

import java.util.ArrayList;
import java.util.Calendar;
import java.util.Comparator;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * A model whose LPs pick up parts of its shared data as they run. The checkpoint depot-0.1.0 holds
 * the hashes of this code, so it may not change.
 */
final class Depot implements Model {
  private static final long[][] FARES = {{3, 4}, {5}};

  private record Leave() {}

  private final List<List<Integer>> lines = List.of(new ArrayList<>(List.of(1, 2)), List.of(3));
  private final Map<String, int[]> stops = new HashMap<>(Map.of("north", new int[] {2, 1}));

  /** Of kinds that 0.1.0 did not look into, or took for immutable. */
  @SuppressWarnings("unused")
  private final List<Object> sundries =
      List.of(
          new GregorianCalendar(2020, Calendar.MARCH, 1),
          new AtomicReferenceArray<>(new Object[] {stops.get("north")}),
          new ArrayList<>(lines).subList(0, 1),
          new TreeSet<>(Set.of(1, 2)),
          Set.of(List.of("a"), List.of("b")));

  private final class Van extends LogicalProcess<Leave> {
    private final int[] weights = {2, 1, 3};
    private final Comparator<Integer> order = Comparator.comparingInt(load -> weights[load % 3]);
    private final SortedSet<Integer> loads = new TreeSet<>(order);
    private List<Integer> line;
    private int[] stop;
    private long[] fares;

    @Override
    protected void start() {
      send(id(), 1, new Leave());
    }

    @Override
    protected void handle(Leave leave) {
      output(
          loads
              + " "
              + (line == lines.get(0))
              + (stop == stops.get("north"))
              + (fares == FARES[0]));
      line = lines.get(now() < 12 ? 0 : random().nextInt(2));
      stop = stops.get("north");
      fares = FARES[random().nextInt(2)];
      loads.add(random().nextInt(9));
      send(random().nextInt(lpCount()), line.get(0), leave);
    }
  }

  @Override
  public Simulation build() {
    return Simulation.of(4, id -> new Van()).workers(1).endTime(30);
  }
}
