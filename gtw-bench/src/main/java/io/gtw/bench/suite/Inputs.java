package io.gtw.bench.suite;

import io.gtw.bench.measure.Workload;
import io.gtw.cli.internal.options.RunArguments;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What the suite runs unless told otherwise, and inputs for the models that need a file. */
final class Inputs {
  /** The usual PHOLD is too small for many workers to share. */
  private static final String LARGE_PHOLD =
      "phold --lps 65536 --events-per-lp 16 --remote 0.1 --lookahead 0.1";

  private static final int FACTOR_BITS = 32;
  private static final int GRID_SIDE = 24;

  /** Where the files go. */
  interface Folder {
    Path write(String name, String text) throws IOException;
  }

  private Inputs() {}

  static List<Workload> usual() {
    List<String> texts = new ArrayList<>(RunArguments.builtInModels());
    texts.add(texts.indexOf("phold") + 1, LARGE_PHOLD);
    return texts.stream().map(Workload::parse).toList();
  }

  /** Gives a model the file that it lacks, and a circuit more cycles than any run gets through. */
  static Workload complete(Workload workload, Folder folder) throws IOException {
    Workload whole = workload;
    if (workload.model().equals("network") && !workload.has("--topology")) {
      whole = whole.with("--topology", folder.write("grid.gml", grid(GRID_SIDE)).toString());
    }
    if (workload.model().equals("circuit") && !workload.has("--netlist")) {
      Path file = folder.write("multiplier.bench", multiplier(FACTOR_BITS));
      whole = whole.with("--netlist", file.toString());
    }
    if (workload.model().equals("circuit")
        && !workload.has("--cycles")
        && !workload.has("--vectors")) {
      whole = whole.with("--cycles", "1000000000");
    }
    return whole;
  }

  /** Routers half a degree apart, each linked to its four neighbours. */
  static String grid(int side) {
    StringBuilder gml = new StringBuilder("graph [\n");
    for (int node = 0; node < side * side; node++) {
      int row = node / side;
      gml.append(
          String.format(
              Locale.ROOT,
              "  node [ id %d label \"r%1$d\" Latitude %.1f Longitude %.1f ]\n",
              node,
              40 + row / 2.0,
              node % side / 2.0));
    }
    for (int node = 0; node < side * side; node++) {
      if (node % side > 0) {
        gml.append("  edge [ source %s target %s ]\n".formatted(node - 1, node));
      }
      if (node >= side) {
        gml.append("  edge [ source %s target %s ]\n".formatted(node - side, node));
      }
    }
    return gml.append("]\n").toString();
  }

  /**
   * An array multiplier, lowest bits first. Row i adds a times bit i of b to the upper bits of the
   * row before, with a rippling carry; its net s(i,j) has the weight i + j.
   */
  static String multiplier(int bits) {
    StringBuilder nets = new StringBuilder();
    for (int i = 0; i < 2 * bits; i++) {
      int row = Math.min(i, bits - 1);
      nets.append("INPUT(%s%s)\n".formatted(i < bits ? "a" : "b", i % bits));
      nets.append("OUTPUT(s%s_%s)\n".formatted(row, i - row));
    }
    nets.append("not = NOT(a0)\nzero = AND(a0, not)\n");
    for (int i = 0; i < bits; i++) {
      String carry = "zero";
      for (int j = 0; j < bits; j++) {
        String cell = i + "_" + j;
        String above = i == 0 ? "zero" : "s" + (i - 1) + "_" + (j + 1);
        String out = j == bits - 1 ? "s" + i + "_" + bits : "c" + cell;
        nets.append(
            """
            p%1$s = AND(a%2$s, b%3$s)
            h%1$s = XOR(p%1$s, %4$s)
            s%1$s = XOR(h%1$s, %5$s)
            g%1$s = NAND(p%1$s, %4$s)
            t%1$s = NAND(h%1$s, %5$s)
            %6$s = NAND(g%1$s, t%1$s)
            """
                .formatted(cell, j, i, above, carry, out));
        carry = out;
      }
    }
    return nets.toString();
  }
}
