package io.gtw.cli.internal.display;

import java.io.PrintWriter;

/** The last line of a terminal, redrawn in place. Any thread may use it. */
public abstract class StatusLine implements AutoCloseable {
  static final double REDRAW_SECONDS = 0.1;
  static final int BAR_WIDTH = 20;
  private static final String ERASE_REST_OF_LINE = "\033[K";

  final PrintWriter terminal;

  /** 0 if the output is not a terminal. */
  final int columns;

  private String shown = "";

  StatusLine(PrintWriter terminal, int columns) {
    this.terminal = terminal;
    this.columns = columns;
  }

  /** Has something else printed above the line. */
  public synchronized void around(Runnable printing) {
    String line = shown;
    draw("");
    printing.run();
    draw(line);
  }

  @Override
  public void close() {
    draw("");
  }

  synchronized void draw(String line) {
    String fitted = line.substring(0, Math.min(line.length(), Math.max(0, columns - 1)));
    if (!fitted.equals(shown)) {
      shown = fitted;
      terminal.print("\r" + fitted + ERASE_REST_OF_LINE);
      terminal.flush();
    }
  }

  static String bar(double done, int width) {
    String percent = (int) (100 * done) + "%  ";
    int full = (int) (done * width);
    return width < 5 ? percent : "[" + "#".repeat(full) + "-".repeat(width - full) + "] " + percent;
  }
}
