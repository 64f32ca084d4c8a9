package io.gtw.sweep;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;

/** Runs a sweep on this machine: {@code parallel} runs at once, of {@code workers} each. */
record LocalCluster(int parallel, int workers) implements Cluster {
  /** A run ends within seconds of an interrupt, unless its model hangs outside any handler. */
  private static final long GRACE_SECONDS = 10;

  @Override
  public void run(
      Plan plan, List<Integer> runs, ObjIntConsumer<Replication> ended, Consumer<String> warnings)
      throws InterruptedException {
    AtomicInteger made = new AtomicInteger();
    ExecutorService threads =
        Executors.newFixedThreadPool(
            parallel, job -> new Thread(job, "gtw-sweep-" + made.getAndIncrement()));
    try {
      CompletionService<Map.Entry<Integer, Replication>> endings =
          new ExecutorCompletionService<>(threads);
      Iterator<Integer> waiting = runs.iterator();
      int handedOut = 0;
      for (int done = 0; done < runs.size(); done++) {
        // With a run in hand for each thread, none idles while this one writes the journal.
        for (; waiting.hasNext() && handedOut - done < 2 * parallel; handedOut++) {
          int run = waiting.next();
          endings.submit(() -> Map.entry(run, plan.run(run, workers, warnings)));
        }
        Map.Entry<Integer, Replication> ending = endings.take().get();
        ended.accept(ending.getValue(), ending.getKey());
      }
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    } finally {
      threads.shutdownNow();
      threads.awaitTermination(GRACE_SECONDS, TimeUnit.SECONDS);
    }
  }
}
