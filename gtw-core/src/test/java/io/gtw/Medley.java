package io.gtw;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * A model drawn from a seed, whose LPs hold shapes from {@link Hoard}, {@link Trove} and {@link
 * Curio}. It needs nothing but GTW, so that .ci/digests can compile it with each JDK.
 */
final class Medley {
  static final double END = 30;

  private static final int LPS = 6;
  private static final List<Enum<?>> SHAPES =
      Stream.<Enum<?>[]>of(Hoard.values(), Trove.values(), Curio.values())
          .flatMap(Arrays::stream)
          .toList();

  private record Turn(int number) {}

  private static class Keeper extends LogicalProcess<Turn> {
    private final List<IntFunction<String>> states = new ArrayList<>();
    private final Enum<?> later;
    private int seen;

    Keeper(List<Enum<?>> shapes) {
      shapes.stream().skip(1).forEach(shape -> states.add(make(shape)));
      later = shapes.get(0);
    }

    @Override
    protected void start() {
      send(id(), random().exponential(1), new Turn(id()));
    }

    @Override
    protected void handle(Turn turn) {
      if (random().chance(0.1)) {
        states.set(0, make(later));
      }
      for (IntFunction<String> state : states) {
        String line = state.apply(turn.number());
        seen = 31 * seen + line.hashCode();
        output(line);
      }
      send(random().nextInt(lpCount()), random().exponential(1), new Turn(random().nextInt(41)));
    }

    @Override
    protected void finish(Results results) {
      results.add("seen", seen);
    }
  }

  @SavedBy(Saving.COPY)
  private static final class Copied extends Keeper {
    Copied(List<Enum<?>> shapes) {
      super(shapes);
    }
  }

  @SavedBy(Saving.PERIODIC)
  private static final class Periodic extends Keeper {
    Periodic(List<Enum<?>> shapes) {
      super(shapes);
    }
  }

  @SavedBy(Saving.INCREMENTAL)
  private static final class Incremental extends Keeper {
    Incremental(List<Enum<?>> shapes) {
      super(shapes);
    }
  }

  private Medley() {}

  static IntFunction<String> make(Object shape) {
    if (shape instanceof Hoard hoard) {
      return hoard.maker.get();
    }
    return (shape instanceof Trove trove ? trove.maker : ((Curio) shape).maker).get();
  }

  /** The first is made in mid-run. As the seeds go up, each shape has its turn to be that one. */
  static List<Enum<?>> shapesOf(int seed) {
    Random draws = new Random(RandomStream.of(seed).nextLong());
    return Stream.concat(Stream.of(seed % SHAPES.size()), draws.ints(2, 0, SHAPES.size()).boxed())
        .<Enum<?>>map(SHAPES::get)
        .toList();
  }

  static int shapeCount() {
    return SHAPES.size();
  }

  /** Each way of saving has an LP, and the engine chooses for the others. */
  static Simulation of(int seed) {
    List<Enum<?>> shapes = shapesOf(seed);
    return Simulation.of(
            LPS,
            id ->
                switch (id) {
                  case 0 -> new Copied(shapes);
                  case 1 -> new Periodic(shapes);
                  case 2 -> new Incremental(shapes);
                  default -> new Keeper(shapes);
                })
        .seed(seed)
        .workers(1)
        .endTime(END);
  }

  /** A time at which to break the run. */
  static double cutOf(int seed) {
    return END * RandomStream.of(-seed).nextDouble();
  }

  /**
   * Prints the digest and results of each seed below a number. With {@code N save FOLDER} it also
   * leaves a checkpoint of each there, and with {@code N resume FOLDER} it starts from those.
   */
  public static void main(String[] arguments) {
    String task = arguments.length == 3 ? arguments[1] : "run";
    for (int seed = 0; seed < Integer.parseInt(arguments[0]); seed++) {
      Simulation simulation = of(seed);
      if (task.equals("save")) {
        of(seed).checkpoint(Checkpointing.to(fileOf(arguments[2], seed))).runUntil(cutOf(seed));
      } else if (task.equals("resume")) {
        simulation.resume(Checkpoint.read(fileOf(arguments[2], seed))).endTime(END);
      }
      Run run = simulation.run();
      System.out.println(seed + " " + run.digest() + " " + run.results().asMap() + shapesOf(seed));
    }
  }

  private static Path fileOf(String folder, int seed) {
    return Path.of(folder, seed + ".checkpoint");
  }
}
