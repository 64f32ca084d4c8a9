package io.gtw.internal.balance;

/**
 * Chooses how many workers run, by trial. It measures the committed rate, tries another number, and
 * keeps the faster. A trial can lose time, so one begins only if the rest of the run could repay
 * that, and each waits longer than the one before.
 */
public final class WorkerCountTuner {
  private static final long MILLI = 1_000_000;
  private static final long WINDOW = 120 * MILLI;

  /** What the JIT needs after a change to code that has not run yet, and after any other. */
  private static final long FIRST_SETTLING = 300 * MILLI;

  private static final long SETTLING = 60 * MILLI;
  private static final long SHORTEST_WAIT = 3000 * MILLI;
  private static final long LONGEST_WAIT = 60_000 * MILLI;

  /** A trial that loses costs about a thirtieth of this. */
  private static final double LEAST_SECONDS_LEFT = 6;

  /** Below this rate on one worker, events dwarf what sharing costs, and a trial seldom loses. */
  private static final double HEAVY_EVENTS = 2.5e6;

  private static final double LEAST_SECONDS_OF_HEAVY_EVENTS = 1.5;

  /** More workers must be this much faster to be worth their cores. */
  private static final double MARGIN = 1.03;

  /** A trial goes on while its rate rises by this much from one window to the next. */
  private static final double RISING = 1.1;

  /** Events that overflow the caches of one core are worth spreading without a trial. */
  private static final long LARGE = 8 << 20;

  private final int most;
  private int current;

  /** During a trial, the number before it, and its rate; else 0. */
  private int incumbent;

  private double incumbentRate;
  private double trialRate;
  private boolean triedMany;
  private boolean triedOne;
  private int trials;
  private long began = Long.MIN_VALUE;
  private long settledAt;
  private long nextTrialAt;
  private long wait = SHORTEST_WAIT;
  private long markedAt = Long.MIN_VALUE;
  private long markedEvents;
  private double markedTimeLeft;

  /** Takes the most workers that there are, and how many run now. */
  public WorkerCountTuner(int most, int current) {
    this.most = most;
    this.current = current;
  }

  /**
   * Gives the number that should run from now on.
   *
   * @param bytes what the pending events take
   * @param timeLeft the simulated time until the end; infinite if that is not known
   */
  public int choose(long committed, long bytes, double timeLeft, long now) {
    if (began == Long.MIN_VALUE) {
      began = now;
      changed(current, now);
      current = bytes > LARGE ? most : current;
    }
    if (now < settledAt || (markedAt != Long.MIN_VALUE && now - markedAt < WINDOW)) {
      return current;
    }
    long since = markedAt;
    double seconds = (now - since) / 1e9;
    double rate = (committed - markedEvents) / seconds;
    double secondsLeft =
        Double.isFinite(timeLeft)
            ? timeLeft / (markedTimeLeft - timeLeft) * seconds
            : (now - began) / 1e9;
    markedAt = now;
    markedEvents = committed;
    markedTimeLeft = timeLeft;
    if (since == Long.MIN_VALUE) {
      return current;
    }
    if (incumbent != 0) {
      judge(rate, now);
    } else if (now >= nextTrialAt && secondsLeft >= leastSecondsLeft(rate)) {
      incumbent = current;
      incumbentRate = rate;
      current = challenger();
      // More workers get a second look, since the JIT may still hold them back.
      trialRate = current > incumbent ? 0 : Double.POSITIVE_INFINITY;
    }
    return current;
  }

  private double leastSecondsLeft(double rate) {
    return current == 1 && rate < HEAVY_EVENTS ? LEAST_SECONDS_OF_HEAVY_EVENTS : LEAST_SECONDS_LEFT;
  }

  /** Takes note that this number now runs. */
  public void changed(int running, long now) {
    current = running;
    settledAt = now + ((current == 1 ? triedOne : triedMany) ? SETTLING : FIRST_SETTLING);
    triedOne |= current == 1;
    triedMany |= current > 1;
    markedAt = Long.MIN_VALUE;
  }

  private void judge(double rate, long now) {
    boolean wins = rate > incumbentRate * (current > incumbent ? MARGIN : 1 / MARGIN);
    boolean rising = rate > RISING * trialRate;
    trialRate = rate;
    if (!wins && rising) {
      return;
    }
    current = wins ? current : incumbent;
    incumbent = 0;
    nextTrialAt = now + wait;
    wait = wins ? wait : Math.min(LONGEST_WAIT, 3 * wait);
  }

  /** From one worker to all or a few, and from several to half, twice as many, or one. */
  private int challenger() {
    int[] choices =
        current == 1
            ? new int[] {most, Math.max(2, (int) Math.sqrt(most))}
            : new int[] {current / 2, current < most ? Math.min(most, 2 * current) : 1, 1};
    return choices[trials++ % choices.length];
  }
}
