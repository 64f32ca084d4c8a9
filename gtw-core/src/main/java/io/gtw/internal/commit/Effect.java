package io.gtw.internal.commit;

import io.gtw.internal.base.EventKey;
import io.gtw.internal.base.Failure;
import io.gtw.internal.base.Ids;

/** Something that an event does which cannot be undone, and so waits until the event commits. */
public abstract class Effect {
  final EventKey key;
  boolean undone;

  Effect(EventKey key) {
    this.key = key;
  }

  /** About the bytes that it keeps alive, beyond its own few. */
  long bytes() {
    return 0;
  }

  /** Runs on the event's worker, soon after the commit. */
  void commit() {}

  /** Runs after that on the starting thread, in event order. */
  void apply(Collector collector) {}

  /** A line of output. */
  public static final class Line extends Effect {
    final String channel;
    public final String text;

    public Line(EventKey key, String channel, String text) {
      super(key);
      this.channel = channel;
      this.text = text;
    }

    @Override
    long bytes() {
      return text.length();
    }

    @Override
    void apply(Collector collector) {
      collector.sink.output(channel, text);
    }
  }

  /** A model's commit action. */
  public static final class Action extends Effect {
    private final Class<?> lpType;
    private final Runnable action;
    private final long bytes;

    public Action(EventKey key, Class<?> lpType, Runnable action, long bytes) {
      super(key);
      this.lpType = lpType;
      this.action = action;
      this.bytes = bytes;
    }

    @Override
    long bytes() {
      return bytes;
    }

    @Override
    void apply(Collector collector) {
      try {
        collector.sink.act(action);
      } catch (RuntimeException | AssertionError e) {
        String who = "a commit action of " + Ids.describe(key.target(), lpType);
        throw Failure.of(who, Math.max(0, key.time()), e);
      }
    }
  }

  /** The kernel's own clean-up after an event. */
  public static class Chore extends Effect {
    private final Runnable chore;

    public Chore(EventKey key, Runnable chore) {
      super(key);
      this.chore = chore;
    }

    @Override
    void commit() {
      chore.run();
    }
  }

  /** The deletion of an LP, which then gives its results. */
  public static final class Departure extends Chore {
    private final Runnable finish;

    public Departure(EventKey key, Runnable burial, Runnable finish) {
      super(key, burial);
      this.finish = finish;
    }

    @Override
    void apply(Collector collector) {
      finish.run();
    }
  }

  /** A zero-delay send close to the limit. */
  public static final class Trace extends Effect {
    public Trace(EventKey key) {
      super(key);
    }

    @Override
    void apply(Collector collector) {
      collector.trace(key);
    }
  }

  /** A delay that was too small to move the clock. */
  public static final class LostDelay extends Effect {
    private final double delay;

    public LostDelay(EventKey key, double delay) {
      super(key);
      this.delay = delay;
    }

    @Override
    void apply(Collector collector) {
      collector.resolution.lose(delay, key);
    }
  }

  /** The failure of a safe event. */
  static final class Failed extends Effect {
    private final Failure failure;
    private final String message;

    Failed(EventKey key, Failure failure, String message) {
      super(key);
      this.message = message;
      this.failure = failure;
    }

    @Override
    void apply(Collector collector) {
      Failure explained = collector.explain(failure);
      throw message.isEmpty() ? explained : explained.withLine(message);
    }
  }
}
