package io.gtw.internal.kernel;

import io.gtw.internal.base.EventKey;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.policy.SyncPolicy;
import io.gtw.internal.service.Promises;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that the kernel knows of a run at a cut, with nothing that depends on workers or the mode.
 * Its LPs are the run's own objects, so it holds only until the workers go on.
 *
 * @param cut every event before this has run, and none after
 * @param stop where an LP has asked the run to stop; its time is infinite if none has
 * @param lastEventTime the time of the model's latest event
 * @param injections how many events have come from outside
 * @param lps the living LPs, by id
 * @param registrars one for each registrar that has numbered a created LP
 */
public record RunImage(
    Instant cut,
    Instant stop,
    double lastEventTime,
    long committedEvents,
    long injections,
    List<LpState> lps,
    List<GroupState> groups,
    List<RegistrarState> registrars,
    List<Promises.Promise> promises,
    Collection<Pending> events) {

  /**
   * An LP, and what the kernel keeps of it.
   *
   * @param time that of its latest event
   * @param random the position in its random stream
   * @param policy the policy that it last chose for itself, if any
   */
  public record LpState(
      int id, Lp<?> lp, double time, long random, long sends, @Nullable SyncPolicy policy) {}

  /** A multicast group. Its id is negative. */
  public record GroupState(int id, long sends, List<Integer> members) {}

  /** How many ids a registrar, whose own is negative, has given, and the highest now deleted. */
  public record RegistrarState(int id, long sends, int highestDeleted) {}

  /**
   * An event that has not run.
   *
   * @param message one of the model's, a {@link Service}, or a {@link Birth}
   * @param retractable whether somebody may hold a handle to it
   */
  public record Pending(EventKey key, Object message, boolean retractable) {}

  /** A created LP is to get its id from the target, or has the target as its id and is to start. */
  public record Birth(Lp<?> child, boolean numbered) {}
}
