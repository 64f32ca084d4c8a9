package io.gtw.process;

import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;

/**
 * A job's life at a site, or a block within it. Each method adds a step after the others. A step's
 * functions are called with the job each time that it gets there, and may use the site's fields,
 * clock and random stream. A job ends after its last step.
 *
 * @param <J> the job: a record of immutable parts, or an enum
 */
public final class Steps<J> {
  private final Site site;
  private final Life life;
  private final Class<J> type;
  private final boolean holdsServer;
  private boolean closed;

  Steps(Site site, Life life, Class<J> type, boolean holdsServer) {
    this.site = site;
    this.life = life;
    this.type = type;
    this.holdsServer = holdsServer;
  }

  /** Lets time pass. */
  public Steps<J> hold(ToDoubleFunction<J> time) {
    return add(turn -> turn.hold(time.applyAsDouble(job(turn))));
  }

  /**
   * Waits for a server, keeps it for a time that is asked for when service begins, and frees it.
   */
  public Steps<J> use(Facility facility, ToDoubleFunction<J> time) {
    return holding(facility, steps -> steps.hold(time));
  }

  /** Waits for a server, takes a block of steps, and frees the server. */
  public Steps<J> holding(Facility facility, Consumer<Steps<J>> block) {
    int number = site.numberOf(facility);
    add(turn -> turn.acquire(number));
    block.accept(new Steps<>(site, life, type, true));
    return add(turn -> turn.release(number));
  }

  /** Does something that takes no time, such as to feed a statistic. */
  public Steps<J> then(Consumer<J> action) {
    return add(
        turn -> {
          action.accept(job(turn));
          return true;
        });
  }

  /** Replaces the job's record, which is how a job remembers. */
  public Steps<J> become(UnaryOperator<J> change) {
    return add(turn -> replace(turn, change.apply(job(turn))));
  }

  /** Sends this site a letter for a mailbox, or a new job, and goes on. */
  public Steps<J> send(Function<J, ?> message) {
    return then(job -> site.postHere(0, message.apply(job)));
  }

  /** Sends any LP a message that arrives after a delay, and goes on at once. */
  public Steps<J> send(ToIntFunction<J> to, ToDoubleFunction<J> delay, Function<J, ?> message) {
    return then(job -> site.post(to.applyAsInt(job), delay.applyAsDouble(job), message.apply(job)));
  }

  /** Waits for a letter, and discards it. */
  public Steps<J> receive(Mailbox<?> mailbox) {
    return receive(mailbox, (job, letter) -> job);
  }

  /** Waits for a letter, and becomes what a function makes of the job and the letter. */
  public <L> Steps<J> receive(Mailbox<L> mailbox, BiFunction<J, L, J> read) {
    int number = site.numberOf(mailbox);
    Class<L> letters = mailbox.type;
    return add(
        turn -> {
          Object letter = turn.receive(number);
          return letter != null && replace(turn, read.apply(job(turn), letters.cast(letter)));
        });
  }

  /** Takes a block of steps only if a test holds. */
  public Steps<J> when(Predicate<J> test, Consumer<Steps<J>> block) {
    return when(test, block, steps -> {});
  }

  /** Takes one block of steps if a test holds, and the other if not. */
  public Steps<J> when(Predicate<J> test, Consumer<Steps<J>> block, Consumer<Steps<J>> otherwise) {
    int fork = gapBefore(block);
    int skip = gapBefore(otherwise);
    int end = life.steps.size();
    life.steps.set(fork, turn -> test.test(job(turn)) || turn.jumpTo(skip + 1));
    life.steps.set(skip, turn -> turn.jumpTo(end));
    return this;
  }

  /** Takes a block of steps again and again, as long as a test holds before it. */
  public Steps<J> repeatWhile(Predicate<J> test, Consumer<Steps<J>> block) {
    int fork = gapBefore(block);
    add(turn -> turn.jumpTo(fork));
    int end = life.steps.size();
    life.steps.set(fork, turn -> test.test(job(turn)) || turn.jumpTo(end));
    return this;
  }

  /** Goes back to the first step of the life. */
  public void repeat() {
    close("repeat", turn -> turn.jumpTo(0));
  }

  /** Ends the job. */
  public void end() {
    close("end", turn -> false);
  }

  /** Leaves for an LP, and arrives after a delay. At a site, the job begins its life there. */
  public void moveTo(ToIntFunction<J> to, ToDoubleFunction<J> delay) {
    send(to, delay, job -> job).close("moveTo", turn -> false);
  }

  /**
   * Uses a facility, and arrives at an LP as its service ends. The job is sent when service begins,
   * so the least service time can be declared as lookahead.
   */
  public void ship(Facility carrier, ToDoubleFunction<J> time, ToIntFunction<J> to) {
    Life.Step carry =
        turn -> {
          double service = time.applyAsDouble(job(turn));
          site.post(to.applyAsInt(job(turn)), service, turn.job);
          return turn.hold(service);
        };
    holding(carrier, steps -> steps.add(carry)).close("ship", turn -> false);
  }

  private Steps<J> add(Life.Step step) {
    if (closed) {
      throw new IllegalStateException(
          "no job can reach a step that follows repeat, end, moveTo or ship in its block");
    }
    life.steps.add(step);
    return this;
  }

  /** Adds a block, and before it a place for a jump whose target is not known yet. */
  private int gapBefore(Consumer<Steps<J>> block) {
    int gap = life.steps.size();
    add(turn -> true);
    block.accept(new Steps<>(site, life, type, holdsServer));
    return gap;
  }

  private void close(String name, Life.Step last) {
    if (holdsServer) {
      throw new IllegalStateException(
          name + " within holding would never free the server. Put it after the block");
    }
    add(last);
    closed = true;
  }

  private J job(Turn turn) {
    return type.cast(turn.job);
  }

  private boolean replace(Turn turn, J job) {
    turn.job = Objects.requireNonNull(job, "a job cannot become null");
    return true;
  }
}
