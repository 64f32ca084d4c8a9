package io.gtw.models.circuit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WaveformTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void everyNetAtEveryTimeIsAsUnitDelaysHaveIt(int workers) throws IOException {
    var random = new Random(workers);
    String netlist = Samples.netlist(random);
    var reference = new Reference(netlist);
    List<String> vectors = Samples.vectors(random, 10, reference.inputs.size());
    Circuit circuit = Samples.circuit(folder, netlist, vectors);
    circuit.vcd = folder.resolve("test.vcd");
    circuit.vcdNets = List.of("*");

    long period = circuit.build().workers(workers).run().results().count("period");

    assertThat(play(circuit.vcd)).isEqualTo(reference.unitDelay(vectors, (int) period).values());
  }

  @Test
  void thePortsAreTracedUnlessNetsAreChosenAndOddNamesAreEscaped() throws IOException {
    String netlist = "INPUT(1)\nOUTPUT(1)\nOUTPUT(z)\n$end = NOT(1)\nz = NOT($end)";
    Circuit circuit = Samples.circuit(folder, netlist, List.of("1"));
    circuit.vcd = folder.resolve("test.vcd");

    circuit.build().workers(1).run();
    assertThat(play(circuit.vcd).get(0)).containsOnlyKeys("\\1", "z");

    circuit.vcdNets = List.of("$end");
    circuit.build().workers(1).run();
    assertThat(play(circuit.vcd).get(0)).containsOnlyKeys("\\$end");
  }

  /** The value of each net at each time, from 0 to the last time stamp. */
  private static List<Map<String, Boolean>> play(Path vcd) throws IOException {
    Map<String, String> names = new HashMap<>();
    List<Map<String, Boolean>> history = new ArrayList<>();
    Map<String, Boolean> current = new HashMap<>();
    for (String line : Files.readAllLines(vcd)) {
      if (line.startsWith("$var wire 1 ")) {
        assertThat(names.put(line.split(" ")[3], line.split(" ")[4])).isNull();
      } else if (line.startsWith("#")) {
        int time = Integer.parseInt(line.substring(1));
        assertThat(time).isGreaterThanOrEqualTo(history.size());
        while (history.size() <= time) {
          current = new HashMap<>(current);
          history.add(current);
        }
      } else if (!line.startsWith("$")) {
        current.put(names.get(line.substring(1)), line.charAt(0) == '1');
      }
    }
    return history;
  }
}
