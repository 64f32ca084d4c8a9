package io.gtw.report;

import static io.gtw.loader.internal.text.Format.bytes;
import static io.gtw.loader.internal.text.Format.count;
import static io.gtw.report.EngineMetrics.percent;
import static io.gtw.report.EngineMetrics.share;

import io.gtw.Diagnostics;
import io.gtw.Mode;
import io.gtw.loader.internal.text.Format;
import io.gtw.report.internal.page.Page.Point;
import io.gtw.report.internal.page.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What limits a run, and which option to try. Causes come before the symptoms that they bring.
 * docs/report.md lists the rules and their thresholds.
 */
final class Advice {
  private static final int MOST_POINTS = 3;

  /** Until then the JIT is compiling, and for half of it the workers share one thread. */
  private static final double WARM_SECONDS = 1;

  /** A share of the work or of the time that is worth a sentence. */
  private static final double NOTABLE = 0.2;

  /** The busiest worker's events over the mean. */
  private static final double UNEVEN = 1.25;

  /** Moving a message between cores takes a good part of an event this short. */
  private static final double SMALL_EVENT_NANOS = 500;

  private final EngineMetrics run;
  private final int workers;
  private final List<Point> points = new ArrayList<>();

  private Advice(EngineMetrics run) {
    this.run = run;
    workers = run.workers().size();
  }

  /** At least one point. */
  static List<Point> on(EngineMetrics run) {
    Advice advice = new Advice(run);
    advice.weigh();
    return advice.points.stream().limit(MOST_POINTS).toList();
  }

  private void weigh() {
    memory();
    if (run.lateness() > 0) {
      say(
          "The wall clock sets the pace.",
          "Under --realtime the workers wait for it. The latest commit was %s behind."
              .formatted(Format.seconds(run.lateness())),
          "");
      return;
    }
    if (workers > run.cpus()) {
      say(
          "There are more workers than CPUs.",
          "%s share %s, so each keeps the others waiting. Try"
              .formatted(count(workers, "worker"), count(run.cpus(), "CPU")),
          "--workers " + run.cpus());
    }
    if (run.seconds() < WARM_SECONDS) {
      say(
          "The run is too short to judge its speed.",
          "It took %s, and Java spends the first second compiling. Run it for longer, as with a later"
              .formatted(Format.seconds(run.seconds())),
          "--end");
      return;
    }
    if (run.activeWorkers() < workers) {
      say(
          "The engine chose " + count(run.activeWorkers(), "worker") + ".",
          "It adds workers only while they gain. To see what holds more of them back, try",
          "--workers " + workers);
      return;
    }
    if (workers > 1) {
      boolean uneven = balance();
      rollbacks();
      if (!uneven) {
        waiting();
      }
      traffic();
    }
    if (points.isEmpty()) {
      processors();
    }
  }

  private void memory() {
    long shortages = run.diagnostics().shortages();
    long cap = run.diagnostics().memoryCapBytes();
    if (shortages > 0) {
      say(
          "Memory holds the run back.",
          "An event had to wait for it %s, under a cap of %s. If the machine has room, try"
              .formatted(count(shortages, "time"), bytes(cap)),
          "--memory " + ((cap - 1) / (1 << 19) + 1) + "m");
    }
  }

  /** Events may differ in cost, so uneven counts matter only if time was lost too. */
  private boolean balance() {
    double[] rates =
        run.workers().stream()
            .mapToDouble(one -> one.seconds() > 0 ? one.committedEvents() / one.seconds() : 0)
            .toArray();
    int busiest =
        IntStream.range(0, workers)
            .boxed()
            .max(Comparator.comparingDouble(i -> rates[i]))
            .orElseThrow();
    double part = share(rates[busiest], Arrays.stream(rates).sum());
    boolean uneven = part * workers >= UNEVEN && run.idle() + run.undone() >= NOTABLE;
    if (uneven) {
      say(
          "The load is uneven.",
          ("Worker %s committed %s more events a second than the average, and the workers were idle for %s of"
                  + " the time. To place LPs by their measured load, try")
              .formatted(busiest, percent(part * workers - 1), percent(run.idle())),
          "--partition profile");
    }
    return uneven;
  }

  private void rollbacks() {
    if (run.undone() < NOTABLE) {
      return;
    }
    String detail = percent(run.undone()) + " of the events handled were undone.";
    if (!run.diagnostics().culprits().isEmpty()) {
      Diagnostics.Culprit worst = run.diagnostics().culprits().get(0);
      double part = share(worst.rolledBackEvents(), run.rolledBack());
      if (part >= NOTABLE) {
        detail +=
            " Messages from LP %s (%s) caused %s of that."
                .formatted(worst.lp(), Text.clipped(worst.type()), percent(part));
      }
    }
    if (run.undone() >= 0.5) {
      say("Rollbacks waste most of the work.", detail + " Try", "--workers " + workers / 2);
    } else {
      say(
          "Rollbacks waste work.",
          detail + " To keep LPs that talk together on one worker, try",
          "--partition profile");
    }
  }

  private void waiting() {
    if (run.idle() < NOTABLE) {
      return;
    }
    String idle = "They were idle for " + percent(run.idle()) + " of the time";
    if (run.mode() == Mode.OPTIMISTIC) {
      long busy = Math.max(1, Math.min(workers - 1, Math.round(workers * (1 - run.idle()))));
      say(
          "The workers wait for one another.",
          idle + ", so fewer may do as well. Try a larger model, or",
          "--workers " + busy);
    } else {
      say(
          "The workers wait for events to become safe.",
          idle + ". Declare more lookahead, or try",
          "--mode optimistic");
    }
  }

  private void traffic() {
    if (run.crossing() >= NOTABLE && run.nanosPerEvent() < SMALL_EVENT_NANOS) {
      say(
          "Small events cross between cores.",
          ("%s of the messages go to another worker, and an event takes only %s ns. If the model"
                  + " has clusters, --partition profile finds them; if not, compare with")
              .formatted(percent(run.crossing()), Math.round(run.nanosPerEvent())),
          "--workers 1");
    }
  }

  private void processors() {
    String gist = workers == 1 ? "One worker ran every event." : "The workers are well used.";
    String detail =
        workers == 1
            ? "Each took %s ns.".formatted(count(Math.round(run.nanosPerEvent())))
            : "%s of their events were committed, and they were busy for %s of the time."
                .formatted(
                    Format.efficiency(run.committed(), run.rolledBack()), percent(1 - run.idle()));
    if (workers < run.cpus()) {
      String mode = run.mode() == Mode.SEQUENTIAL ? "--mode optimistic " : "";
      say(gist, detail + " To use every CPU, try", mode + "--workers " + run.cpus());
    } else {
      say(gist, detail + " Only more CPUs or cheaper handlers would gain much.", "");
    }
  }

  private void say(String gist, String detail, String options) {
    points.add(new Point(gist, detail, options));
  }
}
