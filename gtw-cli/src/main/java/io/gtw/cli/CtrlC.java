package io.gtw.cli;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Turns SIGINT and SIGTERM into an interrupt of the thread that runs a simulation. With no
 * simulation running, or on a second signal, the process ends at once.
 */
final class CtrlC {
  /** Wrappers such as timeout(1) deliver one signal twice: to the process and to its group. */
  private static final long ECHO_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

  private @Nullable Thread running;
  private boolean pressed;
  private long pressedAt;

  /**
   * Takes over the signals. A shutdown hook could not see a second one, and sun.misc.Signal is
   * reached by reflection because javac's warning about it cannot be suppressed.
   */
  void listen(Terminal terminal) {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      InvocationHandler onSignal =
          (proxy, method, arguments) -> {
            if (!press()) {
              System.exit(ExitCode.INTERRUPTED);
            }
            return null;
          };
      Object listener =
          Proxy.newProxyInstance(CtrlC.class.getClassLoader(), new Class<?>[] {handler}, onSignal);
      Method handle = signal.getMethod("handle", signal, handler);
      for (String name : List.of("INT", "TERM")) {
        handle.invoke(null, signal.getConstructor(String.class).newInstance(name), listener);
      }
    } catch (ReflectiveOperationException e) {
      terminal.warn("this JVM keeps signals to itself, so Ctrl-C will give no summary");
    }
  }

  /** Does work that answers an interrupt by returning early. */
  <T> T interruptibly(Supplier<T> work) {
    watch(Thread.currentThread());
    try {
      return work.get();
    } finally {
      watch(null);
      Thread.interrupted();
    }
  }

  synchronized boolean pressed() {
    return pressed;
  }

  private synchronized void watch(@Nullable Thread thread) {
    running = thread;
  }

  /** Whether the command will now end by itself. */
  private synchronized boolean press() {
    if (pressed) {
      return System.nanoTime() - pressedAt < ECHO_NANOS;
    }
    pressed = true;
    pressedAt = System.nanoTime();
    if (running == null) {
      return false;
    }
    running.interrupt();
    return true;
  }
}
