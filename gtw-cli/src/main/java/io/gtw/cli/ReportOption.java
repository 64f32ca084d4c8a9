package io.gtw.cli;

import io.gtw.InputException;
import io.gtw.cli.internal.options.FilesInUse;
import io.gtw.report.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --report}. Without it, none of the report's code is loaded. */
final class ReportOption {
  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "write a report with charts here, as one HTML file")
  private @Nullable Path file;

  /** The report that was asked for, whose file is known to be free and writable. */
  Optional<Report> claim(FilesInUse files) throws IOException {
    if (file == null) {
      return Optional.empty();
    }
    Path free = files.claim("--report", file);
    try {
      return Optional.of(Report.to(free));
    } catch (InputException e) {
      throw new InputException("--report: " + e.getMessage(), e);
    }
  }
}
