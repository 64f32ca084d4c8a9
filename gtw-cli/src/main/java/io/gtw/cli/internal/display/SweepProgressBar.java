package io.gtw.cli.internal.display;

import io.gtw.loader.internal.text.Format;
import io.gtw.sweep.SweepProgress;
import java.io.PrintWriter;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** Follows a sweep: on a terminal in one line, and elsewhere with a line now and then. */
public final class SweepProgressBar extends StatusLine implements Consumer<SweepProgress> {
  private static final double LOG_SECONDS = 10;

  private final LongSupplier nanos;
  private final long start;
  private double nextDraw;

  /** Makes one for a terminal of some width, or with 0 columns for a log. */
  public SweepProgressBar(PrintWriter terminal, int columns, LongSupplier nanos) {
    super(terminal, columns);
    this.nanos = nanos;
    start = nanos.getAsLong();
    nextDraw = columns > 0 ? 0 : LOG_SECONDS;
  }

  @Override
  public synchronized void accept(SweepProgress now) {
    if (now.resumed() > 0 && now.done() == now.resumed()) {
      around(() -> terminal.println("gtw: going on from the journal, with " + done(now)));
    }
    double seconds = (nanos.getAsLong() - start) / 1e9;
    if (columns > 0) {
      // The last of a burst may be followed by hours of silence, so only a long sweep skips any.
      if (seconds >= nextDraw || now.total() <= 1000) {
        nextDraw = seconds + REDRAW_SECONDS;
        draw(bar((double) now.done() / now.total(), BAR_WIDTH) + line(now, seconds));
      }
    } else if (seconds >= nextDraw) {
      nextDraw = seconds + LOG_SECONDS;
      terminal.println("gtw: " + line(now, seconds));
    }
  }

  private static String done(SweepProgress now) {
    return Format.count(now.done()) + " of " + Format.count(now.total(), "run") + " done";
  }

  private static String line(SweepProgress now, double seconds) {
    String line =
        done(now) + (now.failed() > 0 ? ", " + Format.count(now.failed()) + " failed" : "");
    double left = seconds * (now.total() - now.done()) / (now.done() - now.resumed());
    return Double.isFinite(left) ? line + ", " + Format.seconds(Math.ceil(left)) + " left" : line;
  }
}
