package io.gtw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;

/** A random model: how many LPs of which kinds, and how often they use each feature. */
@Shared
final class Script {
  /** What the LPs send. */
  sealed interface Note permits Plain, Rich {
    /** How many more hops its descendants make; negative for a chain that never ends. */
    int hops();

    long value();
  }

  record Plain(int hops, long value) implements Note {}

  record Rich(int hops, long value, int priority, int friend, EventHandle handle, long[] load)
      implements Note, Prioritised {}

  /** An event from outside, and how far the run has been advanced when it comes. */
  record Injection(double step, int to, double time, Note note) {}

  static final List<Policy> POLICIES =
      List.of(
          Policy.conservative(),
          Policy.optimistic(),
          Policy.lazy(),
          Policy.lazy(),
          Policy.riskFree(),
          Policy.optimistic().aheadAtMost(0.5));

  final long seed;
  final int lps;
  final int chains;
  final int kinds;
  final double end;
  final double remote;
  final double zeroDelay;
  final double ties;
  final double fanOut;
  final double rich;
  final double retraction;
  final double groups;
  final double creation;
  final double output;
  final double stop;
  final double failure;
  final int largestLoad;
  final boolean throwsWhenAstray;
  final double lookahead;

  /** The lookahead from each LP to the next, or NaN if that pair has none of its own. */
  final double ring;

  final boolean lookaheadByLp;
  final double promises;
  final double switches;

  /** The share of LPs that use the services in start(), far more often than a handler does. */
  final double busyStarts;

  /** How often a delay is short of its lookahead by rounding, or too small for the clock. */
  final double rounding;

  final List<Injection> injections = new ArrayList<>();

  /** The sum of the checksums of all runs of all events; and of those of conservative LPs. */
  final AtomicLong allEvents = new AtomicLong();

  final AtomicLong conservativeEvents = new AtomicLong();

  /** Each checksum that the reference met. Once it is complete, any other is speculation. */
  final Set<Long> trueChecksums = new HashSet<>();

  boolean recording = true;
  Trial.Lines lines;

  Script(long seed, int events) {
    this.seed = seed;
    SplittableRandom random = new SplittableRandom(seed);
    lps = 1 + random.nextInt(random.nextBoolean() ? 6 : 80);
    chains = 1 + random.nextInt(4);
    kinds = random.nextBoolean() ? 1 << random.nextInt(Actors.KINDS) : -1;
    remote = random.nextBoolean() ? 1 : random.nextDouble();
    zeroDelay = sometimes(random, 0.6);
    ties = random.nextBoolean() ? 1 : sometimes(random, 1);
    fanOut = sometimes(random, 0.15);
    rich = sometimes(random, 1);
    retraction = sometimes(random, 0.6);
    lookahead = new double[] {0, 0, 0, 0.25, 0.3, 1, Double.POSITIVE_INFINITY}[random.nextInt(7)];
    boolean open = Double.isFinite(lookahead);
    ring = open && random.nextInt(3) > 0 ? Double.NaN : 0.25 * random.nextInt(3);
    lookaheadByLp = open && random.nextInt(3) == 0;
    promises = Double.isNaN(ring) ? 0 : sometimes(random, 1);
    switches = sometimes(random, 0.3);
    groups = open ? sometimes(random, 0.1) : 0;
    creation = open ? sometimes(random, 0.1) : 0;
    output = random.nextInt(3) == 0 ? 1 : sometimes(random, 0.2);
    stop = open && random.nextInt(5) == 0 ? 2.0 / events : 0;
    failure = random.nextInt(8) == 0 ? 2.0 / events : 0;
    largestLoad = random.nextInt(4) == 0 ? 700 : 6;
    throwsWhenAstray = random.nextInt(3) == 0;
    end = Math.max(2, Math.rint(events * (1 - zeroDelay) / (1 + 12 * fanOut) / lps / chains));
    for (double step = 0; random.nextInt(3) == 0 || (step > 0 && step < end / 2); ) {
      step = Math.min(end, step + Math.rint(random.nextDouble() * end) / 4);
      double time = step + 0.5 * random.nextInt(3);
      injections.add(new Injection(step, random.nextInt(lps), time, new Plain(3, seed)));
    }
    busyStarts = sometimes(random, 1);
    rounding = sometimes(random, 0.3);
  }

  private static double sometimes(SplittableRandom random, double most) {
    return random.nextBoolean() ? 0 : random.nextDouble() * most;
  }

  double lookaheadOf(int lp) {
    return lookaheadByLp && lp >= 0 && lp < lps ? 0.25 * (1 + lp % 3) : lookahead;
  }

  double leastLookahead() {
    return lookaheadByLp ? Math.min(lookahead, 0.25) : lookahead;
  }

  boolean isLink(int from, int to) {
    return !Double.isNaN(ring) && from < lps && from != to && to == (from + 1) % lps;
  }

  double lookahead(int from, int to) {
    return from == to ? 0 : isLink(from, to) ? ring : lookaheadOf(from);
  }

  void start(Actor actor, World world) {
    if (actor.parent >= 0) {
      send(actor, world, actor.parent, new Rich(0, 1, 0, world.self(), null, null));
    }
    for (int i = 0; i < chains; i++) {
      send(actor, world, world.self(), new Plain(actor.parent >= 0 ? 4 : -1, i));
    }
    RandomStream random = world.stream();
    if (random.chance(busyStarts)) {
      long checksum = actor.absorb(world.self());
      world.write(world.self() + " starts at " + world.time() + " " + checksum);
      // More than one new LP for each start would never end.
      useServices(actor, world, checksum, -1, actor.parent >= 0 ? 2 : 5);
      if (recording) {
        trueChecksums.add(checksum);
      }
      if (random.chance(5 * failure)) {
        throw new IllegalStateException("failure " + checksum);
      }
    }
  }

  /** All that an LP can still ask for at its end. */
  String finish(Actor actor, World world) {
    boolean waits = actor.alarm() != null && world.isAlarmSet();
    return actor.checksum + " " + world.time() + " " + world.stream().nextLong() + " " + waits;
  }

  void handle(Actor actor, World world, Note note) {
    RandomStream random = world.stream();
    long seen = note.value() + Double.doubleToLongBits(world.time()) + world.self();
    if (note instanceof Rich extras) {
      seen += absorbExtras(actor, world, extras);
    }
    long checksum = actor.absorb(seen);
    allEvents.addAndGet(checksum);
    if (actor.conservative
        || actor instanceof Actors.Unsaved
        || actor instanceof Actors.LinkedUnsaved) {
      conservativeEvents.addAndGet(checksum);
    }
    if (random.chance(output)) {
      world.write(world.self() + " " + world.time() + " " + checksum);
    }
    if (note.hops() != 0) {
      int hops = Math.max(-1, note.hops() - 1);
      send(actor, world, pick(actor, world, hops > 0), compose(actor, random, hops, checksum));
      useServices(actor, world, checksum, hops, 1);
    }
    if (recording) {
      trueChecksums.add(checksum);
    } else if (throwsWhenAstray && checksum % 3 == 0 && !trueChecksums.contains(checksum)) {
      if (checksum % 2 == 0) {
        world.post(world.self(), -1, note);
      }
      throw new IllegalStateException("astray");
    }
    if (random.chance(failure)) {
      throw new IllegalStateException("failure " + checksum);
    }
  }

  private long absorbExtras(Actor actor, World world, Rich note) {
    if (note.friend() >= 0) {
      actor.friend = note.friend();
    }
    if (note.handle() != null) {
      world.withdraw(note.handle());
    }
    return note.priority() + (note.load() == null ? 0 : Arrays.hashCode(note.load()));
  }

  private void useServices(Actor actor, World world, long checksum, int hops, int boost) {
    RandomStream random = world.stream();
    if (hops < 0 && random.chance(fanOut)) {
      for (int i = random.nextInt(12); i >= 0; i--) {
        send(actor, world, pick(actor, world, true), compose(actor, random, random.nextInt(3), i));
      }
    }
    if (random.chance(Math.min(1, boost * retraction))) {
      if (actor.handle() != null && random.chance(0.9)) {
        world.withdraw(actor.handle());
      }
      double delay = random.chance(0.2) ? 1e6 : delay(random) * random.nextInt(5);
      int to = random.chance(0.5) ? world.self() : pick(actor, world, true);
      actor.keep(
          world.postRetractable(to, lawful(actor, world, to, delay), new Plain(0, checksum)));
    }
    if (actor.alarm() != null && random.chance(Math.min(1, boost * retraction / 2))) {
      boolean cancels = world.isAlarmSet() && random.chance(0.4);
      world.setAlarm(delay(random) * random.nextInt(4), cancels ? null : new Plain(0, checksum));
    }
    if (random.chance(Math.min(1, boost * groups))) {
      world.setMember(random.nextInt(3), random.chance(0.5));
    }
    if (random.chance(Math.min(1, boost * groups / 2))) {
      double least = lookaheadOf(world.self()) + leastLookahead();
      world.cast(random.nextInt(3), least + delay(random), compose(actor, random, 0, checksum));
    }
    if (random.chance(Math.min(1, boost * creation))) {
      world.spawn(
          lookaheadOf(world.self()) + delay(random) * random.nextInt(2),
          Actors.make(this, checksum, world.self()));
    }
    if (random.chance(actor.parent >= 0 ? 0.3 : boost * boost * creation / 50)) {
      world.die();
    }
    int next = (world.self() + 1) % lps;
    if (random.chance(Math.min(1, boost * promises)) && isLink(world.self(), next)) {
      actor.promised = Math.max(actor.promised, world.time() + 2 * delay(random));
      world.pledge(next, actor.promised);
    }
    if (random.chance(Math.min(1, boost * switches))) {
      int choice = random.nextInt(POLICIES.size());
      actor.conservative = choice == 0;
      world.choose(POLICIES.get(choice));
    }
    if (random.chance(Math.min(1, boost * stop))) {
      world.stop();
    }
  }

  private int pick(Actor actor, World world, boolean friends) {
    RandomStream random = world.stream();
    if (friends && actor.friend >= 0 && random.chance(0.3)) {
      return actor.friend;
    }
    if (!random.chance(remote)) {
      return world.self();
    }
    boolean along = !Double.isFinite(lookahead) || (!Double.isNaN(ring) && random.chance(0.7));
    return along ? (world.self() + 1) % lps : random.nextInt(lps);
  }

  private Note compose(Actor actor, RandomStream random, int hops, long value) {
    if (!random.chance(rich)) {
      return new Plain(hops, value);
    }
    long[] load = new long[random.nextInt(1 + random.nextInt(largestLoad))];
    Arrays.setAll(load, i -> value * i);
    EventHandle handle = random.chance(0.3) ? actor.handle() : null;
    return new Rich(hops, value, random.nextInt(3) - 1, actor.friend, handle, load);
  }

  private void send(Actor actor, World world, int to, Note note) {
    world.post(to, lawful(actor, world, to, delay(world.stream())), note);
  }

  /** Lengthens a delay as lookahead and promises ask. */
  private double lawful(Actor actor, World world, int to, double wanted) {
    double delay = wanted + lookahead(world.self(), to);
    if (to != world.self() && wanted == 0 && delay > 0 && world.stream().chance(rounding)) {
      delay = Math.nextDown(world.time() + delay) - world.time();
    }
    boolean early = isLink(world.self(), to) && world.time() + delay < actor.promised;
    return early ? delay + Math.ceil(actor.promised - world.time()) + 0.5 : delay;
  }

  private double delay(RandomStream random) {
    if (random.chance(zeroDelay)) {
      return random.chance(rounding) ? 1e-18 * random.nextDouble() : 0;
    }
    return random.chance(ties) ? 0.5 * (1 + random.nextInt(3)) : random.exponential(1);
  }
}
