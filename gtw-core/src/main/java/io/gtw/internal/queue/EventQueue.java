package io.gtw.internal.queue;

import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.memory.LongStack;
import java.util.Arrays;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;

/**
 * One worker's pending events: a ladder queue (Tang, Goh and Thng) of times and addresses.
 *
 * <p>Each rung sorts events into buckets by time. When a bucket's turn comes, it becomes a finer
 * rung if it is large, and the sorted bottom if not. A rung's last bucket has no upper bound, so
 * the first rung's serves as the ladder's top. An event is moved a few times in all, however many
 * are pending.
 */
public final class EventQueue {
  /** Times that no rung can spread, such as powers of two, are sorted once this is reached. */
  private static final int MAX_RUNGS = 12;

  private static final int SMALLEST_BUCKET = 12;
  private static final int LARGEST_BUCKET = 96;

  private final Chunks chunks = new Chunks();
  private final Bottom bottom = new Bottom();
  private final Rung[] rungs = new Rung[MAX_RUNGS];
  private final BucketStatistics span = new BucketStatistics();
  private final LongUnaryOperator loadAhead;
  private int depth = 1;
  private int size;

  /**
   * Events that follow the whole bottom but precede the rungs, as zero-delay sends do. Unsorted.
   */
  private long sequel = Chunks.EMPTY;

  /** Keeps the JIT from dropping the loads whose only purpose is to warm the cache. */
  @SuppressWarnings("UnusedVariable")
  private long loaded;

  /**
   * Makes an empty queue.
   *
   * @param loadAhead reads what an event will need beyond its buffer, shortly before its turn, and
   *     returns any of it
   */
  public EventQueue(LongUnaryOperator loadAhead) {
    this.loadAhead = loadAhead;
    Arrays.setAll(rungs, i -> new Rung(chunks));
  }

  public int size() {
    return size;
  }

  /** Adds an event, whose time is finite. */
  public void add(double time, long event) {
    size++;
    for (int i = 0; i < depth; i++) {
      if (rungs[i].offer(time, event)) {
        return;
      }
    }
    addToBottom(time, event);
  }

  private void addToBottom(double time, long event) {
    if (bottom.endsBefore(time, event)) {
      sequel = chunks.append(sequel, time, event);
      return;
    }
    bottom.insert(time, event);
    if (bottom.isCrowded() && depth < MAX_RUNGS) {
      long chain = bottom.drainTo(chunks, takeSequel());
      span.measure(chain);
      descend(chain);
    }
  }

  /** The time of the first event, or {@link Instant#NEVER}. */
  public double firstTime() {
    return bottom.prepare() || refill() ? bottom.firstTime() : Instant.NEVER;
  }

  /** The event whose time {@link #firstTime} has just given. */
  public long first() {
    return bottom.first();
  }

  /** Removes the event whose time {@link #firstTime} has just given. */
  public void removeFirst() {
    size--;
    bottom.removeFirst();
  }

  /** Removes every event, in no particular order. */
  public void drainTo(LongStack events) {
    chunks.drain(bottom.drainTo(chunks, takeSequel()), events);
    for (; depth > 0; depth--) {
      Rung rung = rungs[depth - 1];
      while (!rung.isSpent()) {
        chunks.drain(rung.takeNext(), events);
      }
    }
    rungs[depth++].resetToOneBucket();
    size = 0;
  }

  /** Shows every event, in no particular order. */
  public void forEach(LongConsumer action) {
    removeIf(
        event -> {
          action.accept(event);
          return false;
        });
  }

  /** Removes the events that the test accepts. It may free those. */
  public void removeIf(LongPredicate test) {
    LongStack events = new LongStack();
    drainTo(events);
    while (!events.isEmpty()) {
      int rest = Math.max(0, events.size() - Bottom.MOST_LOADED_AHEAD);
      for (int i = rest; i < events.size(); i++) {
        loaded += Event.label(events.get(i));
      }
      while (events.size() > rest) {
        long event = events.pop();
        if (!test.test(event)) {
          add(Event.time(event), event);
        }
      }
    }
  }

  private boolean refill() {
    if (size == 0) {
      return false;
    }
    while (true) {
      long chain = sequel != Chunks.EMPTY ? takeSequel() : takeBucket();
      if (chain != Chunks.EMPTY) {
        span.measure(chain);
        if (depth == 0 || (span.count > 4 * bucketSize() && span.isWide() && depth < MAX_RUNGS)) {
          descend(chain);
        } else {
          bottom.fill(chunks, chain, span);
          loaded += bottom.loadAhead(loadAhead);
          return true;
        }
      }
    }
  }

  private long takeSequel() {
    long chain = sequel;
    sequel = Chunks.EMPTY;
    return chain;
  }

  private long takeBucket() {
    Rung rung = rungs[depth - 1];
    long chain = rung.takeNext();
    if (rung.isSpent()) {
      depth--;
    }
    return chain;
  }

  private void descend(long chain) {
    rungs[depth++].spread(chain, span, bucketSize());
  }

  /** Larger buckets are cheaper to sort and load, but more new events then land in the bottom. */
  private int bucketSize() {
    return Math.max(SMALLEST_BUCKET, Math.min(LARGEST_BUCKET, size / 32));
  }

  /** Frees the queue's own memory. It must not be used afterwards. */
  public void close() {
    chunks.close();
  }
}
