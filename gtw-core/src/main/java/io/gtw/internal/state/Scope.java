package io.gtw.internal.state;

import org.jspecify.annotations.Nullable;

/** What an object within an LP's state may know of the event that is running. */
public interface Scope {
  /** The scope of this thread; null on any thread but a worker's. */
  static @Nullable Scope current() {
    return Thread.currentThread() instanceof ScopedThread thread ? thread.scope : null;
  }

  double now();

  /** The time before which statistics ignore what happens. */
  double warmUp();

  @Nullable Trail trail();

  /** Hears that the model's code is going round a loop, while loops are watched. It may throw. */
  void loops();

  /** Hears of a statistic that is being constructed. */
  void made(Measurement statistic);
}
