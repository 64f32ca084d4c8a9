package io.gtw.internal.state;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A thread that runs handlers. A field is quicker to reach than a thread-local variable. */
public final class ScopedThread extends Thread {
  @Nullable Scope scope;

  public ScopedThread(Runnable job, String name) {
    super(job, name);
    setDaemon(true);
  }

  /** Any other thread gets no scope, so it may run only LPs with no statistics or logged state. */
  public static void enter(Scope scope) {
    if (currentThread() instanceof ScopedThread thread) {
      thread.scope = scope;
    }
  }

  /** Does a job that is no part of any event, whichever thread this is. */
  public static <T> T unscoped(Supplier<T> job) {
    if (!(currentThread() instanceof ScopedThread thread)) {
      return job.get();
    }
    Scope scope = thread.scope;
    thread.scope = null;
    try {
      return job.get();
    } finally {
      thread.scope = scope;
    }
  }
}
