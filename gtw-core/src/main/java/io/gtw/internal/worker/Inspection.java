package io.gtw.internal.worker;

import io.gtw.internal.check.SharedDataMonitor;
import java.util.List;

/**
 * What one checking run should look at closely, and what it learnt. The worker writes it, and the
 * starting thread reads it after the run.
 */
public final class Inspection {
  final SharedDataMonitor watch = new SharedDataMonitor();
  private final long from;
  private final long to;
  long events;
  long suspectsFrom = -1;

  private Inspection(long from, long to) {
    this.from = from;
    this.to = to;
  }

  public static Inspection first() {
    return new Inspection(0, -1);
  }

  boolean isSuspect(long event) {
    return event >= from && event <= to;
  }

  /** Whether the finding was a change that any of several events may have made. */
  public boolean isVague() {
    return suspectsFrom >= 0;
  }

  /** For a second run, which looks after each of those events. */
  public Inspection closer() {
    return new Inspection(suspectsFrom, events);
  }

  /** The calls to outside sources that the model's code holds, or else the likeliest cause. */
  public String hints() {
    var calls = watch.code().outsideCalls();
    return calls.isEmpty()
        ? " One such source is the order of a hash table whose keys have no hashCode() of their own."
        : " " + String.join("; ", calls) + ".";
  }

  public List<String> warnings() {
    return watch.warnings();
  }
}
