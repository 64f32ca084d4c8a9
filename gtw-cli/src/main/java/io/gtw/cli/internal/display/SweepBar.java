package io.gtw.cli.internal.display;

import io.gtw.sweep.SweepProgress;
import io.gtw.sweep.internal.text.Figures;
import java.io.PrintWriter;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** Follows a sweep: on a terminal in one line, and elsewhere with a line now and then. */
public final class SweepBar implements Consumer<SweepProgress>, AutoCloseable {
  private static final double REDRAW_SECONDS = 0.1;
  private static final double LOG_SECONDS = 10;

  private final PrintWriter err;
  private final int columns;
  private final LongSupplier nanos;
  private final long start;
  private double nextDraw;
  private String shown = "";

  /** Makes one for a terminal of some width, or with 0 columns for a log. */
  public SweepBar(PrintWriter err, int columns, LongSupplier nanos) {
    this.err = err;
    this.columns = columns;
    this.nanos = nanos;
    this.start = nanos.getAsLong();
    this.nextDraw = columns > 0 ? 0 : LOG_SECONDS;
  }

  @Override
  public synchronized void accept(SweepProgress now) {
    if (now.resumed() > 0 && now.done() == now.resumed()) {
      around(() -> err.println("gtw: going on from the journal, with " + done(now)));
    }
    double seconds = (nanos.getAsLong() - start) / 1e9;
    if (columns > 0) {
      // The last of a burst may be followed by hours of silence, so only a long sweep skips any.
      if (seconds >= nextDraw || now.total() <= 1000) {
        nextDraw = seconds + REDRAW_SECONDS;
        String line = ProgressBar.bar((double) now.done() / now.total(), 20) + line(now, seconds);
        draw(line.substring(0, Math.min(line.length(), columns - 1)));
      }
    } else if (seconds >= nextDraw) {
      nextDraw = seconds + LOG_SECONDS;
      err.println("gtw: " + line(now, seconds));
    }
  }

  /** Has something else printed above the line. Any thread may call it. */
  public synchronized void around(Runnable printing) {
    String line = shown;
    draw("");
    printing.run();
    draw(line);
  }

  @Override
  public synchronized void close() {
    draw("");
  }

  private static String done(SweepProgress now) {
    return Figures.count(now.done()) + " of " + Figures.count(now.total(), "run") + " done";
  }

  private static String line(SweepProgress now, double seconds) {
    String line =
        done(now) + (now.failed() > 0 ? ", " + Figures.count(now.failed()) + " failed" : "");
    double left = seconds * (now.total() - now.done()) / (now.done() - now.resumed());
    return Double.isFinite(left) ? line + ", " + Figures.seconds(Math.ceil(left)) + " left" : line;
  }

  private void draw(String line) {
    if (!line.equals(shown)) {
      shown = line;
      err.print("\r" + line + ProgressBar.ERASE_REST_OF_LINE);
      err.flush();
    }
  }
}
