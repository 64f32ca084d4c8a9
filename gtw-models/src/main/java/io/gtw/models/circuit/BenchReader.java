package io.gtw.models.circuit;

import static io.gtw.models.internal.TextFile.grouped;
import static io.gtw.models.internal.TextFile.quote;

import io.gtw.InputException;
import io.gtw.models.circuit.Netlist.Net;
import io.gtw.models.internal.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads the ISCAS .bench format, and finds the faults that show in a single line. */
final class BenchReader {
  static final long MAX_BYTES = 1L << 30;
  private static final int MAX_NETS = 10_000_000;
  private static final int MAX_CONNECTIONS = 50_000_000;
  private static final int MAX_OUTPUTS = 1_000_000;
  private static final String PUNCTUATION = "(),=";

  /** No smaller file can pass a limit: the least is that on outputs, whose lines take ten bytes. */
  private static final long SAFE_BYTES = 10L * MAX_OUTPUTS;

  private final TextFile file;
  private final Netlist netlist = new Netlist();
  private int connections;
  private int outputs;
  private int driven;

  private BenchReader(TextFile file) {
    this.file = file;
  }

  /**
   * Counts the parts of a large netlist without keeping them, so that one beyond a limit is refused
   * before it fills the heap. A pipe cannot be read twice, and is checked as it is read.
   */
  static void checkLimits(Path path) {
    if (Files.isRegularFile(path) && path.toFile().length() > SAFE_BYTES) {
      var file = new TextFile(path, MAX_BYTES);
      var reader = new BenchReader(file);
      file.forEachLine(line -> reader.count(line, words(line)));
    }
  }

  static Netlist read(TextFile file) {
    var reader = new BenchReader(file);
    file.forEachLine(reader::statement);
    if (reader.netlist.outputs.isEmpty()) {
      throw file.fileFault("there is no line OUTPUT(net), so this is no complete .bench netlist");
    }
    return reader.netlist;
  }

  private void statement(String line) {
    List<String> words = words(line);
    count(line, words);
    if (isGate(words)) {
      gate(words);
    } else if (isDeclaration(words, "INPUT")) {
      netlist.inputs.add(drive(words.get(2), Gate.INPUT));
    } else if (isDeclaration(words, "OUTPUT")) {
      netlist.outputs.add(mention(words.get(2)));
    }
  }

  private void count(String line, List<String> words) {
    if (isGate(words)) {
      connections += inputsOf(words);
      limit(connections, MAX_CONNECTIONS, "gate inputs");
      limit(++driven, MAX_NETS, "nets");
    } else if (isDeclaration(words, "INPUT")) {
      limit(++driven, MAX_NETS, "nets");
    } else if (isDeclaration(words, "OUTPUT")) {
      limit(++outputs, MAX_OUTPUTS, "outputs");
    } else if (!words.isEmpty()) {
      throw malformed(line);
    }
  }

  private void gate(List<String> words) {
    String name = words.get(0);
    Net net = drive(name, gateNamed(words.get(2), name));
    int inputs = inputsOf(words);
    if (net.gate.takesOneInput() && inputs != 1) {
      throw file.fault(
          "net %s: %s takes one input, not %s".formatted(quote(name), net.gate, inputs));
    }
    net.fanIn = new Net[inputs];
    for (int i = 0; i < inputs; i++) {
      net.fanIn[i] = mention(words.get(4 + 2 * i));
    }
  }

  private Gate gateNamed(String word, String net) {
    String keyword = word.toUpperCase(Locale.ROOT);
    return switch (keyword) {
      case "AND", "NAND", "OR", "NOR", "XOR", "XNOR", "NOT", "BUF", "DFF" -> Gate.valueOf(keyword);
      case "BUFF" -> Gate.BUF;
      default ->
          throw file.fault(
              "net %s has the unknown gate %s; ".formatted(quote(net), quote(word))
                  + "use AND, NAND, OR, NOR, XOR, XNOR, NOT, BUF, BUFF or DFF");
    };
  }

  private Net drive(String name, Gate gate) {
    Net net = mention(name);
    if (net.gate != Gate.NONE) {
      throw file.fault(
          "net %s is driven twice, here and on line %s".formatted(quote(name), net.line));
    }
    net.gate = gate;
    net.line = file.line();
    return net;
  }

  private Net mention(String name) {
    Net net = netlist.mention(name, file.line());
    limit(netlist.nets.size(), MAX_NETS, "nets");
    return net;
  }

  private void limit(int count, int most, String things) {
    if (count > most) {
      throw file.fault("the netlist passes the limit of " + grouped(most) + " " + things);
    }
  }

  private InputException malformed(String line) {
    return file.fault(
        (driven + outputs == 0 ? "this does not look like a .bench netlist: " : "")
            + "expected INPUT(net), OUTPUT(net) or net = GATE(net, ...), but found "
            + quote(line.strip()));
  }

  private static boolean isGate(List<String> words) {
    return isCall(words, 2) && isName(words.get(0)) && words.get(1).equals("=");
  }

  private static int inputsOf(List<String> gate) {
    return (gate.size() - 4) / 2;
  }

  private static boolean isDeclaration(List<String> words, String keyword) {
    return words.size() == 4 && isCall(words, 0) && words.get(0).equalsIgnoreCase(keyword);
  }

  /** Whether the words from {@code start} on are {@code name ( name , ... name )}. */
  private static boolean isCall(List<String> words, int start) {
    int length = words.size() - start;
    if (length < 4 || length % 2 != 0) {
      return false;
    }
    for (int i = 0; i < length; i += 2) {
      String mark = i == 0 ? "(" : i == length - 2 ? ")" : ",";
      if (!isName(words.get(start + i)) || !words.get(start + i + 1).equals(mark)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isName(String word) {
    return PUNCTUATION.indexOf(word.charAt(0)) < 0;
  }

  /** The names and punctuation marks of a line, up to its comment. */
  private static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    int comment = line.indexOf('#');
    int end = comment < 0 ? line.length() : comment;
    int start = 0;
    for (int i = 0; i <= end; i++) {
      boolean mark = i < end && PUNCTUATION.indexOf(line.charAt(i)) >= 0;
      if (mark || i == end || TextFile.isBlank(line.charAt(i))) {
        if (start < i) {
          words.add(line.substring(start, i));
        }
        if (mark) {
          words.add(line.substring(i, i + 1));
        }
        start = i + 1;
      }
    }
    return words;
  }
}
