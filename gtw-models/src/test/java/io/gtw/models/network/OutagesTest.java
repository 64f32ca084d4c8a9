package io.gtw.models.network;

import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.models.internal.Remarks;
import io.gtw.models.internal.graph.GraphFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashSet;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutagesTest {
  private static final int EDGES = 4;
  private static final int HORIZON = 20;

  @TempDir Path folder;

  @Test
  void setsOfDownLinksAreThoseThatTheRowsGiveAndAreCountedOnce() throws IOException {
    var sketch = new Sketch(folder, "0 1 2 3 4 0-1 1-2 2-3 3-4");
    Path graph = sketch.model.topology;
    var net = new Topology(GraphFile.read(graph, nodes -> {}), 1, new Remarks(graph));
    var random = new Random(1);
    for (int round = 0; round < 100; round++) {
      BitSet[] downAt = Stream.generate(BitSet::new).limit(HORIZON).toArray(BitSet[]::new);
      var rows = new StringBuilder();
      for (int row = random.nextInt(10); row > 0; row--) {
        int edge = random.nextInt(EDGES);
        int down = random.nextInt(12);
        int up = random.nextInt(8) == 0 ? HORIZON : down + 1 + random.nextInt(4);
        rows.append("%s,%s,%s,%s\n".formatted(edge, edge + 1, down, up == HORIZON ? "never" : up));
        for (int time = down; time < up; time++) {
          downAt[time].set(edge);
        }
      }

      Outages outages = Outages.read(sketch.failures(rows.toString()).model.failures, net);

      NavigableMap<Double, BitSet> timeline = outages.timeline();
      timeline.put(-1.0, new BitSet());
      Set<BitSet> distinct = new HashSet<>(Set.of(new BitSet()));
      for (int time = 0; time < HORIZON; time++) {
        assertThat(timeline.floorEntry((double) time).getValue()).isEqualTo(downAt[time]);
        distinct.add(downAt[time]);
      }
      assertThat(outages.countSets()).as(rows.toString()).isEqualTo(distinct.size());
    }
  }
}
