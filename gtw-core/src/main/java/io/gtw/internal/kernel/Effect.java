package io.gtw.internal.kernel;

/** Something that an event does which cannot be undone, and so waits until the event commits. */
abstract class Effect {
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
  static final class Line extends Effect {
    final String channel;
    final String text;

    Line(EventKey key, String channel, String text) {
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
      collector.client.output(channel, text);
    }
  }

  /** A model's commit action. */
  static final class Action extends Effect {
    private final Lp<?> lp;
    private final Runnable action;
    private final long bytes;

    Action(EventKey key, Lp<?> lp, Runnable action, long bytes) {
      super(key);
      this.lp = lp;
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
        collector.client.act(action);
      } catch (RuntimeException | AssertionError e) {
        throw Failure.of("a commit action of " + Ids.describe(lp), Math.max(0, key.time()), e);
      }
    }
  }

  /** Tidying within the kernel. */
  static class Chore extends Effect {
    private final Runnable chore;

    Chore(EventKey key, Runnable chore) {
      super(key);
      this.chore = chore;
    }

    @Override
    void commit() {
      chore.run();
    }
  }

  /** The deletion of an LP, which then gives its results. */
  static final class Departure extends Chore {
    private final Lp<?> lp;

    Departure(EventKey key, Lp<?> lp, Runnable burial) {
      super(key, burial);
      this.lp = lp;
    }

    @Override
    void apply(Collector collector) {
      collector.departing = key;
      collector.finish(lp, Math.max(0, key.time()));
      collector.departing = null;
    }
  }

  /** A zero-delay send close to the limit. */
  static final class Trace extends Effect {
    Trace(EventKey key) {
      super(key);
    }

    @Override
    void apply(Collector collector) {
      collector.trace(key);
    }
  }

  /** A delay that was too small to move the clock. */
  static final class LostDelay extends Effect {
    private final double delay;

    LostDelay(EventKey key, double delay) {
      super(key);
      this.delay = delay;
    }

    @Override
    void apply(Collector collector) {
      collector.precision.lose(delay, key);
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
      throw message.isEmpty()
          ? explained
          : new Failure(
              explained.getMessage() + System.lineSeparator() + message, explained.getCause());
    }
  }
}
