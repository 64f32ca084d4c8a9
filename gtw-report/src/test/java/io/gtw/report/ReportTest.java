package io.gtw.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gtw.InputException;
import io.gtw.Simulation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private final Simulation simulation = Fixtures.gauges(2, "wait", 10, time -> time);

  @TempDir Path folder;

  @Test
  void oldFileStaysUntilTheReportIsWritten() throws IOException {
    Path path = Files.writeString(folder.resolve("a.html"), "before");

    Report report = Report.to(path);
    assertThat(path).hasContent("before");
    report.write("Harbour", simulation.run());

    assertThat(path).content().contains("<h1>Harbour</h1>", "<td>wait.mean</td><td>4.5</td>");
    assertThat(folder.toFile().list()).containsExactly("a.html");
  }

  @Test
  void badPathIsNamedEarlyOrLate() throws IOException {
    Path path = folder.resolve("gone/a.html");
    assertThatThrownBy(() -> Report.to(path))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(path.toString());

    Files.createDirectory(path.getParent());
    Report report = Report.to(path);
    Files.delete(path.getParent());

    assertThatThrownBy(() -> report.write("Harbour", simulation.run()))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining(path.toString());
  }
}
