package io.gtw.cli.internal.display;

import io.gtw.Progress;
import io.gtw.loader.internal.text.Format;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One line of a terminal that follows a run. Only the thread that started the run updates it. */
public final class ProgressBar extends StatusLine implements Consumer<Progress> {
  private static final double QUIET_SECONDS = 0.3;
  private static final double WINDOW_SECONDS = 2;

  private final double secondsAllowed;
  private double nextDraw = QUIET_SECONDS;

  // Rates are measured from `older`, one to two windows back, so that warm-up is soon forgotten.
  private Progress older = new Progress(0, 0, 0, 0);
  private Progress newer = older;

  /** Makes a bar for a terminal of some width; with 0 columns it never shows. */
  public ProgressBar(PrintWriter terminal, int columns, @Nullable Duration timeLimit) {
    super(terminal, columns);
    this.secondsAllowed = timeLimit == null ? Double.POSITIVE_INFINITY : timeLimit.toNanos() / 1e9;
  }

  @Override
  public void accept(Progress now) {
    if (columns <= 0 || now.seconds() < nextDraw) {
      return;
    }
    nextDraw = now.seconds() + REDRAW_SECONDS;
    if (now.seconds() - newer.seconds() >= WINDOW_SECONDS) {
      older = newer;
      newer = now;
    }
    draw(line(now));
  }

  private String line(Progress now) {
    double window = now.seconds() - older.seconds();
    double left = secondsAllowed - now.seconds();
    double done = now.seconds() / secondsAllowed;
    String text = "time " + Format.number(now.time() < 100 ? now.time() : Math.floor(now.time()));
    if (Double.isFinite(now.endTime()) && now.time() > 0) {
      text += " of " + Format.number(now.endTime());
      done = Math.max(done, now.time() / now.endTime());
      left = Math.min(left, (now.endTime() - now.time()) * window / (now.time() - older.time()));
    }
    double rate = (now.committedEvents() - older.committedEvents()) / window;
    text += "  " + Format.rate(rate) + " events/s";
    if (Double.isFinite(left)) {
      text += "  " + Format.seconds(Math.ceil(Math.max(0, left))) + " left";
    }
    // The bar's width follows the terminal's alone, so that it holds still while the text changes.
    return done > 0 ? bar(Math.min(1, done), Math.min(BAR_WIDTH, columns - 68)) + text : text;
  }
}
