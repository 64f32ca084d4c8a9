package io.gtw;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;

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
    groups = sometimes(random, 0.1);
    creation = sometimes(random, 0.1);
    output = random.nextInt(3) == 0 ? 1 : sometimes(random, 0.2);
    stop = random.nextInt(5) == 0 ? 2.0 / events : 0;
    failure = random.nextInt(8) == 0 ? 2.0 / events : 0;
    largestLoad = random.nextInt(4) == 0 ? 700 : 6;
    throwsWhenAstray = random.nextInt(3) == 0;
    end = Math.max(2, Math.rint(events * (1 - zeroDelay) / (1 + 12 * fanOut) / lps / chains));
  }

  private static double sometimes(SplittableRandom random, double most) {
    return random.nextBoolean() ? 0 : random.nextDouble() * most;
  }

  void start(Actor actor, World world) {
    if (actor.parent >= 0) {
      send(world, actor.parent, new Rich(0, 1, 0, world.self(), null, null));
    }
    for (int i = 0; i < chains; i++) {
      send(world, world.self(), new Plain(actor.parent >= 0 ? 4 : -1, i));
    }
  }

  void handle(Actor actor, World world, Note note) {
    RandomStream random = world.stream();
    long seen = note.value() + Double.doubleToLongBits(world.time()) + world.self();
    if (note instanceof Rich extras) {
      seen += absorbExtras(actor, world, extras);
    }
    long checksum = actor.absorb(seen);
    if (random.chance(output)) {
      world.write(world.self() + " " + world.time() + " " + checksum);
    }
    if (note.hops() != 0) {
      int hops = Math.max(-1, note.hops() - 1);
      send(world, pick(actor, world, hops > 0), compose(actor, random, hops, checksum));
      useServices(actor, world, checksum, hops);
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

  private void useServices(Actor actor, World world, long checksum, int hops) {
    RandomStream random = world.stream();
    if (hops < 0 && random.chance(fanOut)) {
      for (int i = random.nextInt(12); i >= 0; i--) {
        send(world, pick(actor, world, true), compose(actor, random, random.nextInt(3), i));
      }
    }
    if (random.chance(retraction)) {
      if (actor.handle() != null && random.chance(0.9)) {
        world.withdraw(actor.handle());
      }
      double delay = random.chance(0.2) ? 1e6 : delay(random) * random.nextInt(5);
      int to = random.chance(0.5) ? world.self() : pick(actor, world, true);
      actor.keep(world.postRetractable(to, delay, new Plain(0, checksum)));
    }
    if (random.chance(groups)) {
      world.setMember(random.nextInt(3), random.chance(0.5));
    }
    if (random.chance(groups / 2)) {
      world.cast(random.nextInt(3), delay(random), compose(actor, random, 0, checksum));
    }
    if (random.chance(creation)) {
      world.spawn(delay(random) * random.nextInt(2), Actors.make(this, checksum, world.self()));
    }
    if (random.chance(actor.parent >= 0 ? 0.3 : creation / 50)) {
      world.die();
    }
    if (random.chance(stop)) {
      world.stop();
    }
  }

  private int pick(Actor actor, World world, boolean friends) {
    RandomStream random = world.stream();
    if (friends && actor.friend >= 0 && random.chance(0.3)) {
      return actor.friend;
    }
    return random.chance(remote) ? random.nextInt(lps) : world.self();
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

  private void send(World world, int to, Note note) {
    world.post(to, delay(world.stream()), note);
  }

  private double delay(RandomStream random) {
    if (random.chance(zeroDelay)) {
      return 0;
    }
    return random.chance(ties) ? 0.5 * (1 + random.nextInt(3)) : random.exponential(1);
  }
}
