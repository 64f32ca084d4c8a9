package io.gtw.models.circuit;

import static io.gtw.models.Runs.outputOf;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Netlists and vectors for the tests. */
final class Samples {
  private static final List<String> KINDS =
      List.of("AND", "NAND", "OR", "NOR", "XOR", "XNOR", "NOT", "BUF", "BUFF", "DFF");

  private Samples() {}

  /** A model on the given texts, which are saved in a folder. With no vectors they are random. */
  static Circuit circuit(Path folder, String netlist, List<String> vectors) throws IOException {
    var circuit = new Circuit();
    circuit.netlist = Files.writeString(folder.resolve("test.bench"), netlist);
    if (!vectors.isEmpty()) {
      circuit.vectors = Files.write(folder.resolve("test.vectors"), vectors);
    }
    return circuit;
  }

  static List<String> outputs(Circuit circuit, int workers) {
    return outputOf(circuit.build().workers(workers));
  }

  static String iscas(String name) throws IOException {
    Path path = Path.of("../../shared/data/circuits", name + ".bench");
    assumeTrue(Files.exists(path) || "true".equals(System.getenv("CI")), path + " is absent");
    return Files.readString(path);
  }

  static List<String> vectors(Random random, int count, int inputs) {
    return IntStream.range(0, count)
        .mapToObj(i -> random.ints(inputs, 0, 2).mapToObj(String::valueOf))
        .map(bits -> bits.collect(Collectors.joining()))
        .toList();
  }

  /** Lines in any order, with feedback, repeated inputs, wide gates, and any net as an output. */
  static String netlist(Random random) {
    int inputs = 1 + random.nextInt(random.nextBoolean() ? 4 : 140);
    int nets = inputs + random.nextInt(250);
    List<String> lines = new ArrayList<>();
    for (int net = 0; net < nets; net++) {
      lines.add(net < inputs ? "INPUT(n" + net + ")" : gate(random, net, nets));
    }
    random.ints(1 + random.nextInt(100), 0, nets).forEach(net -> lines.add("OUTPUT(n" + net + ")"));
    Collections.shuffle(lines, random);
    return String.join("\n", lines);
  }

  private static String gate(Random random, int net, int nets) {
    int kind = random.nextInt(KINDS.size());
    boolean wide = random.nextInt(15) == 0;
    int fanIn = kind >= KINDS.indexOf("NOT") ? 1 : (wide ? 61 : 1) + random.nextInt(5);
    // A wide AND or OR over many different nets would never change.
    int first = wide && random.nextBoolean() ? Math.max(0, net - 3) : 0;
    return random
        .ints(fanIn, first, KINDS.get(kind).equals("DFF") ? nets : net)
        .mapToObj(source -> "n" + source)
        .collect(Collectors.joining(", ", "n" + net + " = " + KINDS.get(kind) + "(", ")"));
  }
}
