package io.gtw.models.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What a cleanly written netlist should do, worked out with no events and no product code. */
final class Reference {
  private record Part(String kind, List<String> reads) {}

  /** Every net's value at each time unit, and the counts that follow from them. */
  record History(List<Map<String, Boolean>> values, long toggles, long glitches) {}

  final List<String> inputs = new ArrayList<>();
  private final List<String> outputs = new ArrayList<>();
  private final Map<String, Part> gates = new LinkedHashMap<>();
  private final Map<String, String> flipFlops = new HashMap<>();

  Reference(String netlist) {
    for (String line : netlist.replaceAll("#.*", "").split("\n")) {
      List<String> words = Arrays.asList(line.strip().split("[\\s(),=]+"));
      if (line.contains("DFF(")) {
        flipFlops.put(words.get(0), words.get(2));
      } else if (line.contains("=")) {
        gates.put(words.get(0), new Part(words.get(1), words.subList(2, words.size())));
      } else if (!line.isBlank()) {
        (line.startsWith("INPUT") ? inputs : outputs).add(words.get(1));
      }
    }
  }

  /** The output lines, by evaluating each gate once a cycle, after those that it reads. */
  List<String> levelised(List<String> vectors) {
    List<String> lines = new ArrayList<>();
    Map<String, Boolean> held = new HashMap<>();
    for (String vector : vectors) {
      Map<String, Boolean> values = new HashMap<>(held);
      apply(vector, values);
      lines.add(
          outputs.stream().map(o -> settle(o, values) ? "1" : "0").collect(Collectors.joining()));
      flipFlops.forEach((q, d) -> held.put(q, settle(d, values)));
    }
    return lines;
  }

  /** Steps time one unit at a time, and evaluates every gate from the values of the unit before. */
  History unitDelay(List<String> vectors, int period) {
    Map<String, Boolean> rest = new HashMap<>();
    inputs.forEach(net -> rest.put(net, false));
    flipFlops.keySet().forEach(net -> rest.put(net, false));
    gates.keySet().forEach(net -> settle(net, rest));
    List<Map<String, Boolean>> history = new ArrayList<>(List.of(rest));
    long toggles = 0;
    long glitches = 0;
    for (String vector : vectors) {
      Map<String, Integer> changes = new HashMap<>();
      for (int step = 0; step < period; step++) {
        Map<String, Boolean> last = history.get(history.size() - 1);
        Map<String, Boolean> next = new HashMap<>(last);
        gates.forEach((net, gate) -> next.put(net, evaluate(gate, last)));
        if (step == 0) {
          apply(vector, next);
          flipFlops.forEach((q, d) -> next.put(q, history.size() > 1 && last.get(d)));
        }
        next.forEach((net, v) -> changes.merge(net, v.equals(last.get(net)) ? 0 : 1, Integer::sum));
        history.add(next);
      }
      toggles += changes.values().stream().mapToLong(count -> count).sum();
      glitches += changes.values().stream().mapToLong(count -> count / 2).sum();
    }
    return new History(history, toggles, glitches);
  }

  private void apply(String vector, Map<String, Boolean> values) {
    for (int i = 0; i < inputs.size(); i++) {
      values.put(inputs.get(i), vector.charAt(i) == '1');
    }
  }

  private boolean settle(String net, Map<String, Boolean> values) {
    if (!values.containsKey(net) && gates.containsKey(net)) {
      gates.get(net).reads().forEach(source -> settle(source, values));
      values.put(net, evaluate(gates.get(net), values));
    }
    return values.getOrDefault(net, false);
  }

  private static boolean evaluate(Part gate, Map<String, Boolean> values) {
    long high = gate.reads().stream().filter(net -> values.getOrDefault(net, false)).count();
    return switch (gate.kind()) {
      case "AND" -> high == gate.reads().size();
      case "NAND" -> high < gate.reads().size();
      case "OR", "BUF", "BUFF" -> high > 0;
      case "NOR", "NOT" -> high == 0;
      case "XOR" -> high % 2 == 1;
      case "XNOR" -> high % 2 == 0;
      default -> throw new AssertionError(gate);
    };
  }
}
