package io.gtw.internal.commit;

import io.gtw.internal.base.EventKey;
import io.gtw.internal.base.Failure;
import io.gtw.internal.base.Ids;
import java.util.function.Consumer;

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

  /** The kernel's own clean-up after an event, on the event's worker. */
  public static Effect onCommit(EventKey key, Runnable chore) {
    return new Effect(key) {
      @Override
      void commit() {
        chore.run();
      }
    };
  }

  /** A job for the starting thread, in event order. */
  public static Effect inOrder(EventKey key, Consumer<Collector> job) {
    return new Effect(key) {
      @Override
      void apply(Collector collector) {
        job.accept(collector);
      }
    };
  }
}
