package io.gtw.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gtw.InputException;
import io.gtw.Run;
import io.gtw.Simulation;
import io.gtw.internal.platform.WholeFile;
import io.gtw.report.internal.page.Page;
import io.gtw.sweep.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/**
 * An HTML file that shows a run or a sweep. It works offline, its size is bounded, and it is
 * replaced whole or not at all.
 */
public final class Report {
  private final Path file;

  private Report(Path file) {
    this.file = file;
  }

  /**
   * Names the file, and changes nothing yet. Call it before the run, to learn early of a bad path.
   *
   * @throws InputException if the file cannot be written
   */
  public static Report to(Path file) {
    Report report = new Report(file);
    // To open and close a pipe would tell its reader that all had been written.
    try {
      WholeFile.tryWriting(file);
    } catch (IOException e) {
      throw new InputException(report.cannotWrite(e), e);
    }
    return report;
  }

  /**
   * Writes a run's results under a title. If the simulation was told to {@link
   * Simulation#diagnose}, the page also shows how the engine fared, and what to try next.
   *
   * @throws UncheckedIOException if writing fails
   */
  public void write(String title, Run run) {
    write(RunPage.of(title, run));
  }

  /**
   * Writes each result of a sweep against each parameter.
   *
   * @throws UncheckedIOException if writing fails
   */
  public void write(Table sweep) {
    write(SweepPage.of(sweep));
  }

  private void write(Page page) {
    byte[] html = page.html().getBytes(UTF_8);
    try (WholeFile whole = new WholeFile(file)) {
      whole.stream().write(html);
      whole.commit();
    } catch (IOException e) {
      throw new UncheckedIOException(cannotWrite(e), e);
    }
  }

  private String cannotWrite(IOException cause) {
    return "cannot write " + file + ": " + WholeFile.reasonFor(cause);
  }
}
