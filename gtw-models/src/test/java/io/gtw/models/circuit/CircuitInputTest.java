package io.gtw.models.circuit;

import static io.gtw.models.Runs.assertRefuses;
import static io.gtw.models.Runs.warningsOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CircuitInputTest {
  private static final String AND = "INPUT(a)\nINPUT(b)\nOUTPUT(z)\nz = AND(a, b)\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          INPUT(a);OUTPUT(z);z = AND(a, ghost)           | :3: nothing drives net 'ghost'
          OUTPUT(q);q = DFF(d);d = NOT(ghost)            | :3: nothing drives net 'ghost'
          INPUT(a);OUTPUT(z)                             | :2: nothing drives net 'z'
          INPUT(a);OUTPUT(z);z = NOT(A)                  | case matters in names, and line 1 has 'a'
          INPUT(a);OUTPUT(z);z = NOT(a);z = BUF(a)       | :4: net 'z' is driven twice, here and on line 3
          INPUT(a);OUTPUT(a);a = DFF(a)                  | :3: net 'a' is driven twice
          OUTPUT(z);z = NOT(x);x = NOT(y);y = BUF(x)     | :3: a combinational loop never settles: 'x' <- 'y' <- 'x'
          INPUT(a);OUTPUT(a);x = OR(a, x)                | :3: a combinational loop
          INPUT(a);OUTPUT(z);z = MUX(a)                  | :3: net 'z' has the unknown gate 'MUX'
          INPUT(a);OUTPUT(z);z = DFF(a, a)               | :3: net 'z': DFF takes one input, not 2
          INPUT(a);OUTPUT(z);z = AND()                   | :3: expected INPUT(net)
          INPUT(a);OUTPUT(z);z = AND(a, a                | but found 'z = AND(a, a'
          INPUT(a, b)                                    | :1: this does not look like a .bench
          <html><body>404 Not Found</body></html>        | :1: this does not look like a .bench
          INPUT(a)                                       | : there is no line OUTPUT(net)
          """)
  void aNetlistFaultNamesFileLineAndNet(String lines, String message) throws IOException {
    Circuit circuit = Samples.circuit(folder, lines.replace(';', '\n'), List.of());

    assertRefuses(circuit::build, "test.bench", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          01/0    | :2: the vector has length 1 | no value for input 'b'
          01//011 | :3: the vector has length 3 | after the last input, 'b'
          0x      | :1: expected 0 or 1         | for input 'b', but found 'x'
          00/#REF!,1 | :2: expected a vector    | spreadsheet's error
          /# none | test.vectors                | there is no vector
          """)
  void aVectorFaultNamesFileLineAndInput(String lines, String where, String what)
      throws IOException {
    Circuit circuit = Samples.circuit(folder, AND, List.of(lines.split("/")));

    assertRefuses(circuit::build, "test.vectors", where, what);
  }

  @Test
  void anUndrivenNetBehindNoOutputIsOneWarning() throws IOException {
    Circuit circuit = Samples.circuit(folder, AND + "spare = OR(lost, gone)", List.of("11"));

    assertThat(warningsOf(circuit.build()))
        .singleElement()
        .asString()
        .contains("test.bench:5:", "'lost'", "2 such");
  }

  @Test
  void keywordsIgnoreCaseAndSpacingButNamesDoNot() throws IOException {
    String netlist = "input ( a ) # first\r\n\tInput(A)\routput(input)\n\ninput=nor( a\t,A )";
    List<String> vectors = List.of("# a A", "0_0", "", "0,\t1 # one", "\"1\";\"0\"", ",,");

    assertThat(Samples.outputs(Samples.circuit(folder, netlist, vectors), 1))
        .containsExactly("1", "0", "0");
  }

  @Test
  void tooManyOutputsAreRefusedAtTheFirstOneOver() throws IOException {
    Circuit circuit = Samples.circuit(folder, "OUTPUT(a)\n".repeat(1_000_002), List.of());

    assertRefuses(circuit::build, ":1000001: the netlist passes the limit of 1,000,000 outputs");
  }

  @Test
  void optionsThatCannotBeMetAreNamed() throws IOException {
    Circuit circuit = Samples.circuit(folder, AND, List.of("11"));
    circuit.cycles = Long.MAX_VALUE;
    assertRefuses(circuit::build, "--vectors or --cycles");
    circuit.vectors = null;
    assertRefuses(circuit::build, "--cycles is at most");
    circuit.cycles = 1L;
    circuit.vcdNets = List.of("a", "ghost");
    assertRefuses(circuit::build, "add --vcd FILE");
    circuit.vcd = circuit.netlist;
    assertRefuses(circuit::build, "would overwrite");
    circuit.vcd = folder.resolve("test.vcd");
    assertRefuses(circuit::build, "no net 'ghost'");
  }
}
