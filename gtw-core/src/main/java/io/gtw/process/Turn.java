package io.gtw.process;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * One event at a site: a job takes steps until it must wait, and then so does each job that was
 * handed a server meanwhile. A turn ends with its event, so it is no part of the state.
 */
final class Turn {
  /** Under speculation even a sound loop may be endless, and only a throw gets the thread back. */
  private static final int MOST_STEPS = 10_000_000;

  private final Site site;
  private @Nullable Queue<Paused> woken;
  private Paused.@Nullable Claim claim;
  Object job = this;
  int next;

  Turn(Site site) {
    this.site = site;
  }

  void run(Paused first) {
    for (Paused paused = first; paused != null; paused = woken == null ? null : woken.poll()) {
      job = paused.job();
      next = paused.step();
      claim = paused.claim();
      advance(site.lifeOf(job).steps);
    }
  }

  private void advance(List<Life.Step> steps) {
    for (int taken = 1; next < steps.size() && steps.get(next++).take(this); taken++) {
      if (taken == MOST_STEPS) {
        throw new IllegalStateException(
            "the job %s took %s steps without waiting. Put a hold in its loop"
                .formatted(job, MOST_STEPS));
      }
    }
  }

  boolean hold(double time) {
    site.postHere(time, new Paused(job, next, claim));
    return false;
  }

  boolean acquire(int facility) {
    claim = new Paused.Claim(site.clock(), claim);
    return site.facilityAt(facility).acquire(new Paused(job, next, claim));
  }

  boolean release(int facility) {
    Paused.Claim latest = Objects.requireNonNull(claim);
    claim = latest.outer();
    Paused heir = site.facilityAt(facility).release(site.clock() - latest.since());
    if (heir != null) {
      if (woken == null) {
        woken = new ArrayDeque<>(2);
      }
      woken.add(heir);
    }
    return true;
  }

  /** Gives the first letter, or else leaves the job waiting to take this step again. */
  @Nullable Object receive(int mailbox) {
    return site.mailboxAt(mailbox).take(new Paused(job, next - 1, claim));
  }

  boolean jumpTo(int step) {
    next = step;
    return true;
  }
}
