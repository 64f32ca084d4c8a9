package io.gtw.internal.kernel;

/** Something that an event does which cannot be undone, and so waits until the event commits. */
abstract class Effect {
  final EventKey key;
  boolean undone;

  Effect(EventKey key) {
    this.key = key;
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
    void apply(Collector collector) {
      collector.client.output(channel, text);
    }
  }

  /** A model's commit action. */
  static final class Action extends Effect {
    private final Lp<?> lp;
    private final Runnable action;

    Action(EventKey key, Lp<?> lp, Runnable action) {
      super(key);
      this.lp = lp;
      this.action = action;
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
      collector.finish(lp, Math.max(0, key.time()));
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

  /** The failure of a safe event. */
  static final class Failed extends Effect {
    private final Failure failure;

    Failed(EventKey key, Failure failure) {
      super(key);
      this.failure = failure;
    }

    @Override
    void apply(Collector collector) {
      throw collector.explain(failure);
    }
  }
}
