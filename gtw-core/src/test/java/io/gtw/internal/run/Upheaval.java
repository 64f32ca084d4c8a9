package io.gtw.internal.run;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;

/** At random moments, moves random LPs, changes how many workers run, samples, and pauses. */
public final class Upheaval {
  /** How many migrations have been made. */
  public final AtomicLong migrations = new AtomicLong();

  private final SplittableRandom random;
  private final double chance;
  private final AtomicBoolean waiting = new AtomicBoolean();
  private int strikesLeft = 12;

  public Upheaval(long seed) {
    random = new SplittableRandom(seed * 31 + 7);
    chance = random.nextInt(3) == 0 ? 0 : Math.pow(10, -0.7 - 2.5 * random.nextDouble());
  }

  /** If not, the supervisor must not balance: its moves would be planned for an old placement. */
  public boolean isCalm() {
    return chance == 0;
  }

  /** The deterministic scheduler, with upheavals between its steps. */
  public Function<Executive, Outcome> scheduled(long seed) {
    Function<Executive, Outcome> scheduler = Scheduler.seeded(seed, this::maybeStrike);
    return executive -> {
      waiting.set(false);
      return scheduler.apply(executive);
    };
  }

  /** Real threads, and one more for the upheavals. */
  public Function<Executive, Outcome> threaded() {
    return executive -> {
      waiting.set(false);
      AtomicBoolean over = new AtomicBoolean(isCalm());
      Thread meddler =
          new Thread(
              () -> {
                while (!over.get()) {
                  LockSupport.parkNanos(100_000);
                  maybeStrike(executive);
                }
              });
      meddler.start();
      try {
        return Supervisor.run(executive);
      } finally {
        over.set(true);
        while (meddler.isAlive()) {
          Thread.yield();
        }
      }
    };
  }

  private void maybeStrike(Executive executive) {
    if (strikesLeft == 0 || random.nextDouble() >= chance || waiting.getAndSet(true)) {
      return;
    }
    strikesLeft--;
    executive.shared.sampled = random.nextInt(4) == 0;
    if (random.nextInt(5) == 0) {
      executive.barrier.pauseAtNextCut();
      return;
    }
    SplittableRandom own = random.split();
    executive.barrier.atNextCut(
        () -> {
          migrate(executive, own);
          migrations.incrementAndGet();
          waiting.set(false);
        });
  }

  private static void migrate(Executive executive, SplittableRandom random) {
    int all = executive.workers.count();
    int active = random.nextBoolean() ? executive.shared.placement.active : 1 + random.nextInt(all);
    double share = random.nextDouble();
    int[] owners = executive.shared.placement.owners.clone();
    for (int lp = 0; lp < owners.length; lp++) {
      if (owners[lp] >= active || random.nextDouble() < share) {
        owners[lp] = random.nextInt(active);
      }
    }
    new Migration(executive.shared, executive.workers, owners, active).run();
  }
}
