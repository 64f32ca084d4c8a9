package io.gtw.internal.kernel;

import io.gtw.internal.base.EventKey;
import io.gtw.internal.policy.SyncPolicy;
import io.gtw.internal.service.Memberships;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What all workers share about the LPs of one run. */
public final class Population {
  /** The LPs that the run started with, null once deleted. Each element is its worker's alone. */
  public final @Nullable Lp<?>[] originals;

  public final CreatedLps created = new CreatedLps();
  public final Memberships memberships = new Memberships();

  /** The policy that each LP last chose, in any mode, since a run may be resumed in another. */
  public final Map<Integer, SyncPolicy> chosenPolicies = new ConcurrentHashMap<>();

  /** A new group counts its sends from here, so that they follow those of any that has gone. */
  public final AtomicLong groupSends = new AtomicLong();

  /** Any worker may set it, and it is read at a barrier. */
  public boolean mayHaveDeleted;

  public final LpClient client;

  /** Takes the final state of an LP, whose {@code now()} is its end, on the starting thread. */
  private final Consumer<Lp<?>> finisher;

  /** While the starting thread finishes a deleted LP, the event that deleted it. */
  @Nullable EventKey deletion;

  public Population(@Nullable Lp<?>[] originals, LpClient client, Consumer<Lp<?>> finisher) {
    this.finisher = finisher;
    this.originals = originals;
    this.client = client;
  }

  /** Hands an LP that ends at a time to the finisher, and takes it out of the run. */
  public void finish(Lp<?> lp, double time) {
    lp.time = time;
    finisher.accept(lp);
    lp.context = null;
    lp.saver = Saver.NONE;
    lp.lastEntry = Long.MIN_VALUE;
  }

  void finishDeleted(Lp<?> lp, EventKey cause) {
    deletion = cause;
    finish(lp, Math.max(0, cause.time()));
    deletion = null;
  }
}
