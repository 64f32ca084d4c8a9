package io.gtw.bench.pools;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gtw.InputException;
import io.gtw.bench.chart.Csv;
import io.gtw.bench.chart.Plot;
import io.gtw.bench.chart.Svg;
import io.gtw.internal.platform.WholeFile;
import io.gtw.report.internal.page.Page;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The study's folder: the samples, a drawing of each plot, and the page. */
final class Findings {
  private final Path folder;
  private final Page page = new Page("Buffer-pool study");
  private final List<Plot> plots = new ArrayList<>();

  /** Fails now, and not after minutes of measuring, if the folder cannot be written. */
  Findings(Path folder, List<String> preamble) {
    this.folder = folder;
    page.list(preamble);
    try {
      Files.createDirectories(folder);
      new WholeFile(page()).close();
    } catch (IOException e) {
      String reason =
          e instanceof FileAlreadyExistsException
              ? "it is not a directory"
              : WholeFile.reasonFor(e);
      throw new InputException("--out " + folder + " cannot be written: " + reason, e);
    }
  }

  Path page() {
    return folder.resolve("index.html");
  }

  /** Writes all so far, so that an interrupted study keeps its finished parts. */
  void add(Section section) throws IOException {
    plots.addAll(section.plots());
    write(folder.resolve("samples.csv"), Csv.of(plots));
    page.heading(section.title());
    page.paragraph(section.method());
    for (Plot plot : section.plots()) {
      write(folder.resolve(plot.name() + ".svg"), Svg.of(plot));
      page.chart(plot.chart());
    }
    page.list(section.findings());
    write(page(), page.html());
  }

  private static void write(Path path, String text) throws IOException {
    try (WholeFile file = new WholeFile(path)) {
      file.stream().write(text.getBytes(UTF_8));
      file.commit();
    }
  }
}
