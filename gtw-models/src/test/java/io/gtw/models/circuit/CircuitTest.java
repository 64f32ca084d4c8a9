package io.gtw.models.circuit;

import static io.gtw.models.Runs.outputOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.gtw.Results;
import io.gtw.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CircuitTest {
  @TempDir Path folder;

  @Test
  void theManualsAccumulatorAdds() {
    var circuit = new Circuit();
    circuit.netlist = Path.of("../docs/examples/accumulator.bench");
    circuit.vectors = Path.of("../docs/examples/accumulator.vectors");

    assertThat(Samples.outputs(circuit, 2))
        .map(line -> Integer.parseInt(line, 2))
        .containsExactly(3, 3 + 4, 7 + 1, 8 + 9, 1, 5);
  }

  @Test
  void aNetAndItsLateInverseMakeOneGlitchAtEachRise() throws IOException {
    String hazard = "INPUT(a)\nOUTPUT(z)\nlate = NOT(a)\nz = AND(a, late)";
    Circuit circuit = Samples.circuit(folder, hazard, List.of("1", "0", "1"));

    Results results = circuit.build().workers(1).run().results();

    assertThat(results.count("glitches")).isEqualTo(2);
    assertThat(results.count("toggles")).isEqualTo(3 + 3 + 2 * 2);
    assertThat(results.count("period")).isEqualTo(2 + 2);
  }

  @Test
  void randomNetlistsMatchBothReferencesOnAnyWorkersAndClusters() throws IOException {
    long glitches = 0;
    for (int seed = 0; seed < 60; seed++) {
      var random = new Random(seed);
      String netlist = Samples.netlist(random);
      var reference = new Reference(netlist);
      List<String> vectors = Samples.vectors(random, 20, reference.inputs.size());
      Circuit circuit = Samples.circuit(folder, netlist, vectors);
      circuit.gatesPerLp = List.of(1, 7, 64, 64).get(seed % 4);
      List<String> lines = new ArrayList<>();

      Results results = circuit.build().workers(1 + seed % 3).output(lines::add).run().results();

      Reference.History history = reference.unitDelay(vectors, (int) results.count("period"));
      assertThat(lines).as("seed %s", seed).isEqualTo(reference.levelised(vectors));
      assertThat(results.asMap())
          .as("seed %s", seed)
          .containsEntry("cycles", 20L)
          .containsEntry("toggles", history.toggles())
          .containsEntry("glitches", history.glitches());
      glitches += history.glitches();
    }
    assertThat(glitches).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"c17", "c432", "c2670", "s27", "s400", "s5378", "s38584"})
  void realCircuitsMatchALevelisedEvaluation(String name) throws IOException {
    String netlist = Samples.iscas(name);
    var reference = new Reference(netlist);
    List<String> vectors = Samples.vectors(new Random(1), 40, reference.inputs.size());

    assertThat(Samples.outputs(Samples.circuit(folder, netlist, vectors), 2))
        .isEqualTo(reference.levelised(vectors));
  }

  @Test
  void c6288Multiplies() throws IOException {
    List<String> vectors = Samples.vectors(new Random(1), 50, 32);

    List<String> lines =
        Samples.outputs(Samples.circuit(folder, Samples.iscas("c6288"), vectors), 2);

    // The netlist declares its two highest outputs the wrong way round.
    assertThat(lines)
        .map(line -> lowBitFirst(line.substring(0, 30) + line.charAt(31) + line.charAt(30)))
        .isEqualTo(
            vectors.stream()
                .map(v -> lowBitFirst(v.substring(0, 16)) * lowBitFirst(v.substring(16)))
                .toList());
  }

  @Test
  void randomVectorsDependOnTheSeedAndNotOnWorkersOrClusters() throws IOException {
    Circuit circuit = Samples.circuit(folder, Samples.netlist(new Random(3)), List.of());
    Run sequential = circuit.build().workers(1).run();
    Run parallel = circuit.build().workers(3).run();
    Run reseeded = circuit.build().workers(1).seed(2).run();
    circuit.gatesPerLp = 2;
    Run finer = circuit.build().workers(1).run();

    assertThat(parallel.digest()).isEqualTo(sequential.digest());
    assertThat(parallel.committedEvents()).isEqualTo(sequential.committedEvents());
    assertThat(sequential.results().asMap())
        .isEqualTo(finer.results().asMap())
        .isNotEqualTo(reseeded.results().asMap());
  }

  @Test
  void aLongRunOfFairVectorsNeedsLittleMemory() throws IOException {
    Circuit circuit = Samples.circuit(folder, "INPUT(a)\nOUTPUT(z)\nz = NOT(a)", List.of());
    circuit.cycles = 300_000L;

    Run run = circuit.build().workers(1).memory(1 << 20).run();

    assertThat(run.results().count("toggles")).isCloseTo(300_000L, withinPercentage(1));
  }

  @Test
  void aCircuitWithoutInputsRunsOnItsClockForItsCyclesOnly() throws IOException {
    Circuit circuit = Samples.circuit(folder, "OUTPUT(q)\nq = DFF(d)\nd = NOT(q)", List.of());
    circuit.cycles = 5L;

    assertThat(outputOf(circuit.build().workers(1).endTime(Double.POSITIVE_INFINITY)))
        .containsExactly("0", "1", "0", "1", "0");
  }

  @Test
  void aChainAMillionGatesDeepLoadsAndRuns() throws IOException {
    String chain =
        IntStream.range(0, 1_000_000)
            .mapToObj(i -> "n" + i + "=NOT(n" + (i + 1) + ")\n")
            .collect(Collectors.joining("", "OUTPUT(n0)\n", "INPUT(n1000000)"));

    assertThat(Samples.outputs(Samples.circuit(folder, chain, List.of("1", "0")), 1))
        .containsExactly("1", "0");
  }

  private static long lowBitFirst(String bits) {
    return Long.parseLong(new StringBuilder(bits).reverse().toString(), 2);
  }
}
