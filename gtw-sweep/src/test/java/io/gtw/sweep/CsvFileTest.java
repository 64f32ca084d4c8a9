package io.gtw.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvFileTest {
  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+A1", "-2+3", "@SUM(A1)", "\t=1", "\r=1", "  =1", "=\"a,b\"\n"})
  void textNeverStartsAFormulaInAnyKindOfCell(String text) throws IOException {
    Replication good = new Replication(1, 5, "ab", Map.of(text, text), null);
    Replication bad = new Replication(2, 6, "", Map.of(), text);

    String csv = csv(new Point(Map.of("label", text), List.of(good, bad)));

    // RFC 4180 quotes a cell that holds a comma, a quote or a line break, and doubles its quotes.
    String cell =
        text.matches("(?s).*[,\"\r\n].*") ? "\"'" + text.replace("\"", "\"\"") + "\"" : "'" + text;
    assertThat(csv)
        .isEqualTo(
            "label,replication,seed,digest,?,failure\n?,1,5,ab,?,\n?,2,6,,,?\n".replace("?", cell));
  }

  @Test
  void numbersStayNumbersAndNoTwoColumnsShareAName() throws IOException {
    Map<String, Object> results = new LinkedHashMap<>();
    results.put("seed", -3L);
    results.put("size", -1.5e-9);
    results.put("sum", 0.1 + 0.2);
    // JDK 17 prints this one as 1.9999999999999998E23, and later ones as 2.0E23.
    results.put("large", 2e23);
    results.put("none", Double.NaN);
    results.put("series", List.of(-1.0, 2.5));

    assertThat(
            csv(
                new Point(
                    Map.of("size", "-8"), List.of(new Replication(1, 5, "ab", results, null)))))
        .isEqualTo(
            """
            size,replication,seed,digest,result.seed,result.size,sum,large,none,series
            -8,1,5,ab,-3,-1.5e-9,0.30000000000000004,2e23,NaN,"[-1,2.5]"
            """);
  }

  private static String csv(Point point) throws IOException {
    StringWriter text = new StringWriter();
    CsvFile.print(new Table("m", 1, point.replications().size(), List.of(point)), text);
    return text.toString();
  }
}
