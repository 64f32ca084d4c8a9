package io.gtw.models.circuit;

import io.gtw.InputException;
import io.gtw.Model;
import io.gtw.Parameter;
import io.gtw.Policy;
import io.gtw.Results;
import io.gtw.Simulation;
import io.gtw.models.circuit.Netlist.Net;
import io.gtw.models.internal.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A synchronous circuit from a .bench netlist, simulated gate by gate with unit delays. */
public final class Circuit implements Model {
  private static final long DEFAULT_CYCLES = 1000;

  /** Times are doubles, which count in ones only this far. */
  private static final long MAX_TIME = 1L << 52;

  @Parameter(value = "The netlist, in ISCAS .bench format", required = true)
  @Nullable Path netlist;

  @Parameter("A file of input vectors: for each cycle, a line of one 0 or 1 for each INPUT")
  @Nullable Path vectors;

  @Parameter(value = "Cycles of random vectors, in place of --vectors; 1000 by default", min = 1)
  @Nullable Long cycles;

  @Parameter("A waveform file to write, in VCD format")
  @Nullable Path vcd;

  @Parameter("The nets of the waveform, or * for all; the inputs and outputs by default")
  List<String> vcdNets = List.of();

  @Parameter(value = "The most gates in one LP; it changes only the speed", min = 1, max = 64)
  int gatesPerLp = 64;

  @Override
  public String description() {
    return "A gate-level logic circuit from a .bench netlist, with one time unit a gate.";
  }

  @Override
  public Simulation build() {
    Path path = checkOptions();
    BenchReader.checkLimits(path);
    var file = new TextFile(path, BenchReader.MAX_BYTES);
    Netlist nets = BenchReader.read(file);
    Optional<String> warning = UndrivenNets.check(nets, file);
    Levels levels = Levels.of(nets, file);
    Vectors given = vectors == null ? null : Vectors.read(vectors, nets.inputs);
    Clock clock = clock(levels, given);
    List<Net> traced = vcd == null ? List.of() : traced(nets, file);

    var layout = new Layout(nets, levels, gatesPerLp);
    var board = new Board(layout, levels.highAtRest(), clock, given, nets.outputs, traced);
    Simulation simulation =
        Simulation.of(board.lpCount(), board::make)
            .links(links -> Rehearsal.declare(nets, levels, layout, links))
            .lookahead(1)
            .mix(id -> id % 2 == 0 ? Policy.conservative() : Policy.optimistic())
            .endTime(clock.endTime())
            .conclude(results -> describe(results, clock));
    warning.ifPresent(simulation::warn);
    return vcd == null ? simulation : simulation.output(Waveform.CHANNEL, vcd);
  }

  /** Returns the netlist's path. */
  private Path checkOptions() {
    if (netlist == null) {
      throw new InputException("name the circuit with --netlist FILE.bench");
    }
    if (vectors != null && cycles != null) {
      throw new InputException("give --vectors or --cycles, not both");
    }
    if (vcd == null && !vcdNets.isEmpty()) {
      throw new InputException("--vcd-nets needs a file to write to; add --vcd FILE");
    }
    if (vcd != null
        && (isSameFile(vcd, netlist) || (vectors != null && isSameFile(vcd, vectors)))) {
      throw new InputException("--vcd would overwrite the input " + vcd + "; name another file");
    }
    return netlist;
  }

  private Clock clock(Levels levels, @Nullable Vectors given) {
    long count = given != null ? given.count() : cycles != null ? cycles : DEFAULT_CYCLES;
    Clock clock = Clock.of(levels.depth(), count);
    long most = MAX_TIME / clock.period();
    if (count > most) {
      throw new InputException("--cycles is at most " + most + " for this netlist, not " + count);
    }
    return clock;
  }

  private List<Net> traced(Netlist nets, TextFile file) {
    Set<Net> chosen = new LinkedHashSet<>();
    if (vcdNets.isEmpty()) {
      chosen.addAll(nets.inputs);
      chosen.addAll(nets.outputs);
    }
    for (String name : vcdNets) {
      Net net = nets.find(name.strip());
      if (net != null) {
        chosen.add(net);
      } else if (name.equals("*")) {
        chosen.addAll(nets.nets);
      } else {
        throw file.fileFault("there is no net " + TextFile.quote(name) + ", as --vcd-nets asks");
      }
    }
    return List.copyOf(chosen);
  }

  private static boolean isSameFile(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException absent) {
      return false;
    }
  }

  private static void describe(Results results, Clock clock) {
    results.put("period", clock.period());
    results.describe("toggles", "changes of value, on all nets");
    results.describe("glitches", "pulses: a net left its value and came back within a cycle");
    results.describe("cycles", "whose outputs were sampled");
    results.describe("period", "time units in a cycle");
  }
}
