package io.gtw.models.internal.graph;

import static io.gtw.models.Runs.assertRefuses;
import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gtw.InputException;
import io.gtw.models.internal.graph.GraphFile.Edge;
import io.gtw.models.internal.graph.GraphFile.Node;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GraphFileTest {
  private static final String GRAPHML =
      """
      <?xml version="1.0" encoding="utf-8"?>
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="urn:drawing">
        <key id="d0" for="node" attr.name="Latitude" attr.type="double"/>
        <key id="d1" for="node" attr.name="Longitude"><default>8.5</default></key>
        <key id="d2" for="node" attr.name="label" attr.type="string"/>
        <key id="d3" for="edge" attr.name="key" attr.type="integer"/>
        <graph edgedefault="undirected">
          <edge source="b" target="a"><data key="d3">0</data></edge>
          <node id="a"><data key="d2"><![CDATA[Zürich]]> &amp; Zug</data><data key="d0">47.4</data></node>
          <node id="b"><data key="d2">&#26481;京</data><data key="d0">3.57e1</data>
            <data key="d1">139.7</data><data key="d9"><y:node id="drawn"/></data></node>
          <node id="c"><data key="d1"/></node>
          <edge source="a" target="b"/><edge source="c" target="c"/><edge source="b" target="c"/>
        </graph>
      </graphml>
      """;
  private static final String GML =
      """
      # A comment, with a "quote
      Creator "C:\\"
      graph [
        edge [ source "b" target "a" id "e0" ]
        node [ id "a" label "Z&uuml;rich & Zug" Latitude 47.4 Longitude 8.5 ]
        Node[id b label "&#26481;京" lat 3.57e1 lon 139.7 graphics [ id 7 label "drawn" ]]
        node [ id "c" ]
        edge [ source a target b ] edge [ source c target c ] edge [ source b target c ]
      ]
      """;
  private static final GraphFile MEANT =
      new GraphFile(
          List.of(
              new Node("a", "Zürich & Zug", 47.4, 8.5),
              new Node("b", "東京", 35.7, 139.7),
              new Node("c", "", NaN, NaN)),
          List.of(new Edge(0, 1, 2), new Edge(1, 2, 1)),
          1);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-32BE"})
  void bothFormatsGiveTheSameGraphHoweverTheyAreSaved(String charset) throws IOException {
    for (String text : List.of(GRAPHML, GML)) {
      assertThat(read(text, charset)).isEqualTo(MEANT);
      assertThat(read("\n " + text.replace("\n", "\r\n"), charset)).isEqualTo(MEANT);
    }
  }

  @Test
  void aDeclaredCodePageIsHonoured() throws IOException {
    String text =
        GRAPHML.replace("utf-8", "windows-1251").replace("Zürich", "Київ").replace("京", "");

    assertThat(read(text, "windows-1251").nodes().get(0).label()).isEqualTo("Київ & Zug");
  }

  @Test
  void graphMlMayBeOneLongLine() throws IOException {
    String note = "<desc>" + "&amp;".repeat(300_000) + "</desc></graphml>";

    assertThat(read(GRAPHML.replace("\n", "").replace("</graphml>", note))).isEqualTo(MEANT);
  }

  /** Such a line is read in parts, and such a file is counted first. */
  @Test
  void aLongLineOfALargeFileKeepsItsWordsAndItsEncoding() throws IOException {
    String word = "x".repeat(3 << 20);
    String text = "graph [ node [ id %s label \"Ã©%<sé\" ] ]".formatted(word);

    assertThat(read(text, "windows-1252").nodes())
        .containsExactly(new Node(word, "Ã©" + word + "é", NaN, NaN));
  }

  @Test
  void oppositeDirectedEdgesAreOneLink() throws IOException {
    List<Edge> single = List.of(new Edge(0, 1, 1), new Edge(1, 2, 1));

    assertThat(read(GRAPHML.replace("undirected", "directed")).edges()).isEqualTo(single);
    assertThat(read(GML.replace("\n]", " directed 1 ]")).edges()).isEqualTo(single);
  }

  @Test
  void aDtdIsSkippedUnread() throws IOException {
    Path dtd = Files.writeString(folder.resolve("broken.dtd"), "<!ELEMENT this would not parse");
    for (String doctype :
        List.of("SYSTEM '%s'", "[ <!ENTITY %% outside SYSTEM '%s'> %%outside; ]")) {
      String header = "<!DOCTYPE graphml " + doctype.formatted(dtd.toUri()) + "><graphml ";

      assertThat(read(GRAPHML.replace("<graphml ", header))).isEqualTo(MEANT);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"SYSTEM '%s'", "'from the DTD'"})
  void anEntityIsNeverExpanded(String definition) throws IOException {
    Path outside = Files.writeString(folder.resolve("outside.txt"), "from another file");
    String header =
        "<!DOCTYPE graphml [<!ENTITY it " + definition.formatted(outside.toUri()) + ">]>";
    String text = GRAPHML.replace("<graphml ", header + "<graphml ").replace("&amp;", "&it;");

    assertRefused(text, "graph:9: ", "\"it\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          target="a"  | target="z"       | 8  | no node has that id
          target="a"  | ''               | 8  | has no target
          id="c"      | id="a"           | 12 | an earlier node has the id
          47.4        | 147.4            | 9  | a latitude is a number of degrees
          139.7       | east             | 11 | a longitude is a number of degrees
          </graph>    | </graf>          | 14 | not well-formed XML
          </graph>    | </graph><graph/> | 14 | a second graph
          </graph>    | <hyperedge/></graph> | 14 | a hyperedge
          """)
  void aFaultInGraphMlNamesItsLine(String right, String wrong, int line, String cause) {
    assertRefused(GRAPHML.replace(right, wrong), "graph:" + line + ": ", cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          target "a" | target "z" | 4 | no node has that id
          id "c"     | id         | 7 | has no value
          id "c"     | label "c"  | 7 | has no id
          id "c"     | id "c      | 7 | never ends
          id "c" ]   | id "c"     | 8 | check the brackets
          target c ] | target c ] ] | 8 | check the brackets
          47.4       | 47 4       | 5 | GML has a key here
          """)
  void aFaultInGmlNamesItsLine(String right, String wrong, int line, String cause) {
    assertRefused(GML.replace(right, wrong), "graph:" + line + ": ", cause);
  }

  @Test
  void aFileThatIsCutShortOrEmptyIsRefused() {
    assertRefused(GML.substring(0, GML.lastIndexOf(']')), "graph:3: ", "no closing ]");
    assertRefused(GRAPHML.replace("</graphml>", ""), "graph:1", "not well-formed");
    assertRefused("", "graph: ", "no node");
  }

  @Test
  void limitsOnNestingAndSizeAreNamed() throws IOException {
    assertRefused("<graphml>" + "<a>".repeat(100_000), "graph:1: ", "limit of 64 levels");
    assertRefused("a [ ".repeat(100_000), "graph:1: ", "limit of 64 levels");
    Path large = folder.resolve("large");
    try (var file = new RandomAccessFile(large.toFile(), "rw")) {
      file.setLength(GraphFile.MAX_BYTES + 1);
    }
    assertThatThrownBy(() -> GraphFile.read(large, nodes -> {}))
        .hasMessageContaining("134,217,728 bytes");
  }

  @Test
  void aNodeIsFoundByLabelOrIdAndAClashIsNamed() {
    var names =
        new NodeNames(
            List.of(
                new Node("0", "São Paulo", 0, 0),
                new Node("1", "Twin", 0, 0),
                new Node("2", "Twin", 0, 0),
                new Node("3", "0", 0, 0)));

    assertThat(List.of("SA\u0303O  PAULO", "1", "twin#2", "#0", "0#3"))
        .map(name -> names.find(name, InputException::new))
        .containsExactly(0, 1, 2, 0, 3);
    assertThat(List.of(0, 1, 3)).map(names::of).containsExactly("São Paulo", "Twin#1", "0#3");
    assertThatThrownBy(() -> names.find("Twin", InputException::new))
        .hasMessageContaining("'Twin#1' or 'Twin#2'");
    assertThatThrownBy(() -> names.find("0", InputException::new)).hasMessageContaining("2 nodes");
  }

  private void assertRefused(String text, String where, String cause) {
    assertRefuses(() -> read(text), where, cause);
  }

  private GraphFile read(String text) throws IOException {
    return read(text, "UTF-8");
  }

  private GraphFile read(String text, String charset) throws IOException {
    return GraphFile.read(
        Files.writeString(folder.resolve("graph"), text, Charset.forName(charset)), nodes -> {});
  }
}
