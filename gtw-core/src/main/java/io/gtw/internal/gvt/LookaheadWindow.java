package io.gtw.internal.gvt;

import io.gtw.internal.base.Placement;
import io.gtw.internal.base.Rounding;
import io.gtw.internal.base.Settings;
import io.gtw.internal.gvt.Channels.Channel;
import io.gtw.internal.memory.Instant;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The time before which lookahead and appointments prove that no other worker will send here: the
 * window of Nicol's YAWNS, which slides with GVT and so needs no barrier.
 *
 * <p>What runs in the window cannot be taken back, so its sends are rationed: a worker has two
 * rations, and gets one back when GVT has passed the events that spent it. A source that could run
 * ahead for ever thus never fills the memory.
 */
public final class LookaheadWindow {
  private static final long LARGEST_RATION = 1 << 20;

  private final int me;
  private final Settings settings;
  private final Placement placement;
  private final Channels channels;
  private final Instant gvt;
  private Channel[] inward = {};
  private double lookahead;

  /** How far it reaches beyond GVT, whatever the appointments. */
  public double width;

  private long ration;

  /** The bytes that safe events may still send. */
  public long credit;

  private double previousRationSpentAt = -1;
  private double rationSpentAt;
  double end;

  /** The channel that sets the end, if one does. Until GVT moves, no other needs a look. */
  private @Nullable Channel tightest;

  private boolean stale;

  public LookaheadWindow(
      int me, Settings settings, Placement placement, Channels channels, Instant gvt) {
    this.me = me;
    this.settings = settings;
    this.placement = placement;
    this.channels = channels;
    this.gvt = gvt;
    rewire();
  }

  /** Starts afresh, with the LPs where they are now. */
  public void rewire() {
    boolean alone = placement.isSequential();
    end = 0;
    stale = true;
    inward = channels.into(me);
    lookahead = alone ? Instant.NEVER : settings.lookahead().least;
    width = Arrays.stream(inward).mapToDouble(each -> each.lookahead).reduce(lookahead, Math::min);
    ration =
        alone || lookahead == 0
            ? Long.MAX_VALUE
            : Math.min(LARGEST_RATION, settings.memory() / 8 / settings.workers());
    credit = ration;
  }

  /** Must come before the worker drains its queue. Says whether the window has moved. */
  public boolean refresh() {
    if (credit < 0 && gvt.time() > previousRationSpentAt) {
      previousRationSpentAt = rationSpentAt;
      credit = ration;
      stale = true;
    }
    if (!stale && (tightest == null || reachOf(tightest) <= end)) {
      return false;
    }
    stale = false;
    tightest = null;
    double before = end;
    end = credit < 0 ? 0 : Rounding.earliest(gvt.time(), lookahead);
    for (Channel channel : inward) {
      double reach = reachOf(channel);
      if (reach < end) {
        end = reach;
        tightest = channel;
      }
    }
    return end != before;
  }

  private double reachOf(Channel channel) {
    return Math.max(Rounding.earliest(gvt.time(), channel.lookahead), channel.appointment.time());
  }

  /** Called when GVT has moved, or a barrier has reset the appointments. */
  void outdate() {
    stale = true;
  }

  void close(double now) {
    rationSpentAt = now;
    end = 0;
  }

  /** Whether half of the window is used, so that a round started now ends in time. */
  public boolean wantsGvt(double next) {
    return end > gvt.time() && next - gvt.time() > (end - gvt.time()) / 2;
  }
}
