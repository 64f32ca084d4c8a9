package io.gtw.bench.pools;

import io.gtw.Pool;
import io.gtw.bench.chart.Plot;
import io.gtw.bench.chart.Section;
import io.gtw.bench.measure.Jmh;
import io.gtw.bench.measure.Platform;
import io.gtw.loader.internal.text.KebabCase;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.results.IterationResult;

/** Send time against message size. */
final class SendTime {
  private static final String TITLE = "Send time against message size";
  private static final List<Integer> BYTES = List.of(32, 128, 512, 2048);

  record Case(Pool pool, int bytes) {}

  private SendTime() {}

  static Section measure(Study study) {
    if (Platform.cores() < 2) {
      return Section.unmeasured(TITLE, "it needs two CPUs.");
    }
    List<Case> cases = new ArrayList<>();
    for (int bytes : BYTES) {
      for (Pool pool : Pool.values()) {
        cases.add(new Case(pool, bytes));
      }
    }
    Plot send = new Plot("send", "Sending", "message bytes", "ns a message");
    Plot cycle =
        new Plot(
            "send-and-receive", "Sending, reading and freeing", "message bytes", "ns a message");
    for (var result : Jmh.run(SendBenchmark.class, cases, study.effort()).entrySet()) {
      String strategy = KebabCase.of(result.getKey().pool());
      int bytes = result.getKey().bytes();
      for (IterationResult each : result.getValue()) {
        double nanos = Jmh.counter(each, "sendNanos") / Jmh.counter(each, "messages");
        send.add(strategy, bytes, List.of(nanos));
        cycle.add(strategy, bytes, List.of(each.getPrimaryResult().getScore()));
      }
    }
    return Comparisons.section(
        TITLE,
        "JMH. Two pinned threads send each other batches of "
            + SendBenchmark.BATCH
            + " messages through the kernel's pools, outbox and queues. Sending is taking a buffer, writing it and publishing it.",
        List.of(send, cycle));
  }
}
