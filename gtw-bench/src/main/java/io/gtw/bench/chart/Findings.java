package io.gtw.bench.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gtw.InputException;
import io.gtw.SimulationException;
import io.gtw.bench.measure.CpuLoad;
import io.gtw.bench.measure.MeasurementException;
import io.gtw.internal.platform.WholeFile;
import io.gtw.report.internal.page.Page;
import io.gtw.sweep.internal.CsvPrinter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;

/** Prints what a benchmark finds, and keeps a folder with the samples, the plots and a page. */
public final class Findings {
  /** The work that gives one section. */
  public interface Experiment {
    Section run() throws IOException;
  }

  private static final String PAGE = "index.html";

  private final Path folder;
  private final Page page;
  private final CommandLine console;
  private final Path proc;
  private final List<List<Object>> samples = new ArrayList<>();
  private boolean failed;

  /** Fails now, and not after minutes of measuring, if the folder cannot be written. */
  Findings(Path folder, String title, List<String> preamble, CommandLine console, Path proc) {
    this.folder = folder;
    this.console = console;
    this.proc = proc;
    page = new Page(title);
    page.list(preamble);
    try {
      Files.createDirectories(folder);
      new WholeFile(folder.resolve(PAGE)).close();
    } catch (IOException e) {
      String reason =
          e instanceof FileAlreadyExistsException
              ? "it is not a directory"
              : WholeFile.reasonFor(e);
      throw new InputException("--out " + folder + " cannot be written: " + reason, e);
    }
    preamble.forEach(console.getOut()::println);
  }

  /** Runs an experiment, and adds its section with the machine's load, or else why it failed. */
  public void measure(String name, Experiment experiment) throws IOException {
    console.getErr().println("gtw: measuring " + name + "...");
    CpuLoad load = new CpuLoad(proc);
    try {
      add(experiment.run().noting(List.of(load.describe())));
    } catch (MeasurementException | SimulationException e) {
      add(Section.unmeasured("Measuring " + name + " failed", String.valueOf(e.getMessage())));
      failed = true;
    }
  }

  /** Says where the page is, and gives the exit code. */
  public int finish() {
    console.getOut().println("\nThe results are in " + folder.resolve(PAGE));
    return failed ? 1 : 0;
  }

  /** Writes all so far, so that an interrupted study keeps its finished parts. */
  public void add(Section section) throws IOException {
    PrintWriter out = console.getOut();
    out.println("\n" + section.title());
    section.tables().forEach(table -> out.print(table.text()));
    section.findings().forEach(finding -> out.println("  " + finding));
    out.flush();
    section.plots().forEach(this::addSamples);
    writeCsv("samples.csv", Plot.COLUMNS, samples);
    page.heading(section.title());
    page.paragraph(section.method());
    for (Plot plot : section.plots()) {
      write(plot.name() + ".svg", Svg.of(plot));
      page.chart(plot.chart());
    }
    for (TextTable table : section.tables()) {
      page.table(table.rows().get(0), table.rows().subList(1, table.rows().size()));
    }
    page.list(section.findings());
    write(PAGE, page.html());
  }

  /** Keeps the samples of a plot, drawn or not. They are written with the next section. */
  public void addSamples(Plot plot) {
    samples.addAll(plot.csvRows());
  }

  public void writeCsv(String name, List<String> header, List<List<Object>> rows)
      throws IOException {
    StringWriter text = new StringWriter();
    CsvPrinter printer = new CsvPrinter(text);
    printer.row(header);
    rows.forEach(printer::row);
    printer.flush();
    write(name, text.toString());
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
