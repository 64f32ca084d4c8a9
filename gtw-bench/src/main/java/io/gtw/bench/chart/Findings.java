package io.gtw.bench.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gtw.InputException;
import io.gtw.internal.platform.WholeFile;
import io.gtw.report.internal.page.Page;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Prints what a benchmark finds, and keeps a folder with the samples, the plots and a page. */
public final class Findings {
  private static final String PAGE = "index.html";

  private final Path folder;
  private final Page page;
  private final PrintWriter out;
  private final List<Plot> plots = new ArrayList<>();

  /** Fails now, and not after minutes of measuring, if the folder cannot be written. */
  public Findings(Path folder, String title, List<String> preamble, PrintWriter out) {
    this.folder = folder;
    this.out = out;
    page = new Page(title);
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
    preamble.forEach(out::println);
  }

  public Path page() {
    return folder.resolve(PAGE);
  }

  /** Writes all so far, so that an interrupted study keeps its finished parts. */
  public void add(Section section) throws IOException {
    out.print("\n" + section.text());
    out.flush();
    plots.addAll(section.plots());
    write("samples.csv", Csv.of(plots));
    page.heading(section.title());
    page.paragraph(section.method());
    for (Plot plot : section.plots()) {
      write(plot.name() + ".svg", Svg.of(plot));
      page.chart(plot.chart());
    }
    List<List<String>> table = section.table();
    if (!table.isEmpty()) {
      page.table(table.get(0), table.subList(1, table.size()));
    }
    page.list(section.findings());
    write(PAGE, page.html());
  }

  /** Writes a file of the folder, whole or not at all, and gives its path. */
  public Path write(String name, String text) throws IOException {
    try (WholeFile file = new WholeFile(folder.resolve(name))) {
      file.stream().write(text.getBytes(UTF_8));
      file.commit();
    }
    return folder.resolve(name);
  }
}
