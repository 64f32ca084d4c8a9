package io.gtw.models.internal.table;

import static io.gtw.models.Runs.assertRefuses;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,rate\n\"Washington, DC\",1.5\nKöln,1234\n",
        "\ufeffname;rate\r\nWashington, DC;1,5\r\nKöln;1234",
        "sep=;\n\"Busy\" rates, by city;\n;\nName;Rate;\n\nWashington, DC;1,50;\n;;\nKöln;1.234;\n;\n",
        "name,rate\n\"Washington, DC\",\"1,5\"\nKöln,\"1\u00a0234\"\n",
        "name, rate\n \"Washington,\nDC\" , 1.5e0\nname,rate\nKöln,\"1,234\"\n",
        "note\tRATE\tname\n5\" disk\t1.5\tWashington, DC\n\t1,234\t Köln \n"
      })
  void aSpreadsheetsFileReadsAsTheCleanOne(String text) throws IOException {
    assertThat(read(text)).containsExactly("Washington, DC=1.5", "Köln=1234.0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r", ""})
  void aLoneCarriageReturnInAQuotedLastCellLosesNoRow(String end) throws IOException {
    assertThat(read("rate,name\n1,\"'\r=1\"\n2,\"b\r\"\n3,\"'\r=3\"" + end))
        .containsExactly("' =1=1.0", "b=2.0", "' =3=3.0");
  }

  @Test
  void aPointIsDecimalInAFileOfCommas() throws IOException {
    assertThat(read("name,rate\na,1.234\n")).containsExactly("a=1.234");
  }

  @Test
  void aNumberThatNothingSettlesIsAmbiguous() {
    assertRefused("name;rate\na;7\nb;1,234\n", "t.csv:3: '1,234' is ambiguous", "1,2340 or 1234");
    assertRefused("name;rate\na;1.234\n", "t.csv:2: '1.234' is ambiguous");
    assertRefused("name;rate\na;0,5\nb;0.5\nc;1,234\n", "t.csv:4: '1,234' is ambiguous");
  }

  @Test
  void aFaultNamesItsLine() {
    assertRefused("Title\n\nname,rate\n\"a\nb\",1\n\nc,fast\n", "t.csv:7: under 'rate'", "'fast'");
    assertRefused("name,rate\na,-1\n", "t.csv:2: ", "0 or more");
    assertRefused("name,rate\na,1e999\n", "t.csv:2: ", "0 or more");
    assertRefused("name,rate\na,1,5\n", "t.csv:2: this row has 3 cells and the header 2");
    assertRefused("name,rate,note\na,1,\"open\nb,2,\n", "t.csv:2: a quote opens");
    assertRefused("name,rate\na,1\n\"b\" c,2\n", "t.csv:3: a quote in this row");
    assertRefused("a,1\n", "t.csv:1: there is no header", "expected a rate");
  }

  private void assertRefused(String text, String... parts) {
    assertRefuses(() -> read(text), parts);
  }

  private List<String> read(String text) throws IOException {
    Path path = Files.writeString(folder.resolve("t.csv"), text);
    Table table = Table.read(path, row -> row.column(List.of("rate")) >= 0, "a rate");
    int name = table.header().column(List.of("name"));
    int rate = table.header().column(List.of("rate"));
    var numbers = new Numbers(table, column -> column == rate);
    return table.rows().stream().map(row -> row.cell(name) + "=" + numbers.at(row, rate)).toList();
  }
}
