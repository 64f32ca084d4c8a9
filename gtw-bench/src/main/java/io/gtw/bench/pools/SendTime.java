package io.gtw.bench.pools;

import io.gtw.Pool;
import io.gtw.bench.chart.Plot;
import io.gtw.bench.chart.Section;
import io.gtw.bench.measure.Jmh;
import io.gtw.bench.measure.Platform;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.openjdk.jmh.results.IterationResult;

/** Send time against message size. */
final class SendTime {
  private static final String TITLE = "Send time against message size";
  private static final List<Integer> BYTES = List.of(32, 128, 512, 2048);

  private SendTime() {}

  static Section measure(Study study) {
    if (Platform.cores() < 2) {
      return Section.unmeasured(TITLE, "it needs two CPUs.");
    }
    Map<Jmh.Case, Integer> cases = new LinkedHashMap<>();
    for (int bytes : BYTES) {
      for (Pool pool : Pool.values()) {
        cases.put(
            new Jmh.Case(SendBenchmark.class, "exchange", Map.of("pool", pool, "bytes", bytes)),
            bytes);
      }
    }
    Plot send = new Plot("send", "Sending", "message bytes", "ns a message");
    Plot cycle =
        new Plot(
            "send-and-receive", "Sending, reading and freeing", "message bytes", "ns a message");
    Jmh.run(List.copyOf(cases.keySet()), study.effort())
        .forEach(
            (which, iterations) -> {
              String strategy =
                  String.valueOf(which.parameters().get("pool")).toLowerCase(Locale.ROOT);
              int bytes = Objects.requireNonNull(cases.get(which));
              for (IterationResult each : iterations) {
                send.add(
                    strategy,
                    bytes,
                    List.of(Jmh.counter(each, "sendNanos") / Jmh.counter(each, "messages")));
                cycle.add(strategy, bytes, List.of(each.getPrimaryResult().getScore()));
              }
            });
    return Study.comparing(
        TITLE,
        "JMH. Two pinned threads send each other batches of "
            + SendBenchmark.BATCH
            + " messages through the kernel's pools, outbox and queues. Sending is taking a buffer, writing it and publishing it.",
        List.of(send, cycle));
  }
}
