package io.gtw.internal.loop;

import io.gtw.internal.state.Scope;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MutableCallSite;

/**
 * The switch behind the check on each loop's back edge, which all runs of a process share. The JIT
 * takes a call site's target for a constant, and throws away the code that did so when the target
 * changes, even in the middle of a loop. Any thread may call this.
 */
public final class BackEdges {
  /** No target is ever invoked. */
  private static final MethodHandle IDLE = MethodHandles.zero(int.class);

  private static final MutableCallSite SWITCH = new MutableCallSite(IDLE);

  private static int armedRuns;

  private BackEdges() {}

  public static void check() {
    if (SWITCH.getTarget() != IDLE) {
      tell();
    }
  }

  private static void tell() {
    Scope scope = Scope.current();
    if (scope != null) {
      scope.loops();
    }
  }

  /** Makes each check tell the running event's scope, until as many have disarmed it. */
  public static synchronized void arm() {
    if (armedRuns++ == 0) {
      SWITCH.setTarget(MethodHandles.constant(int.class, 1));
    }
  }

  public static synchronized void disarm() {
    if (--armedRuns == 0) {
      SWITCH.setTarget(IDLE);
    }
  }
}
