package io.gtw;

import static io.gtw.Puppet.NOTE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RefusalTest {
  private static class Shop extends Probe {
    Object stock;

    Shop(Object stock) {
      this.stock = stock;
    }

    @Override
    void act() {
      output("opened");
    }
  }

  @SavedBy(Saving.REVERSE)
  private static final class WithoutUndo extends Shop {
    WithoutUndo() {
      super(null);
    }
  }

  private record Shelf(Object[] items) {}

  @Shared
  private record Catalogue(int[] prices) {}

  private static Simulation shops(Supplier<Object> stock) {
    return Simulation.of(3, id -> new Shop(stock.get()));
  }

  private static void isRefused(Engine engine, Simulation simulation, String... naming) {
    List<String> lines = new ArrayList<>();
    assertThat(engine.failure(simulation.output(lines::add))).hasMessageContainingAll(naming);
    assertThat(lines).isEmpty();
  }

  @OnEveryEngine
  void streamIsRefusedWithItsPathAndTheRemedy(Engine engine) {
    isRefused(
        engine,
        shops(() -> new Shelf(new Object[] {"tea", System.out})),
        "LP 0",
        "Shop.stock.items[1]",
        "PrintStream",
        "output()",
        "onCommit()");
  }

  @Test
  void threadsAndTheirKinAreRefused() {
    for (Object outside :
        List.of(
            new Thread(() -> {}),
            new BufferedWriter(Writer.nullWriter()),
            new ThreadLocal<>(),
            new CompletableFuture<>(),
            Stream.of(1),
            ThreadLocalRandom.current())) {
      String type = outside.getClass().getName();
      isRefused(Engine.SEQUENTIAL, shops(() -> outside), "Shop.stock is a " + type);
    }
  }

  @OnEveryEngine
  void mutableObjectOfTwoLpsIsRefusedWithBothPaths(Engine engine) {
    int[] till = new int[1];

    isRefused(
        engine,
        Simulation.of(2, id -> new Shop(id == 0 ? till : new Shelf(new Object[] {till}))),
        "LP 0 and LP 1",
        "int[]",
        "Shop.stock and Shop.stock.items[0]",
        "@Shared");
  }

  @OnEveryEngine
  void referenceToAnotherLpIsRefused(Engine engine) {
    Shop first = new Shop(null);

    isRefused(
        engine,
        Simulation.of(2, id -> id == 0 ? first : new Shop(first)),
        "LP 1",
        "Shop.stock is another LP",
        "id");
  }

  @Test
  void oneObjectCannotBeTwoLps() {
    Shop only = new Shop(null);

    isRefused(Engine.TWO_THREADS, Simulation.of(2, id -> only), "LP 1", "given before");
  }

  @OnEveryEngine
  void reverseSavingNeedsAnUndo(Engine engine) {
    isRefused(engine, Simulation.of(1, id -> new WithoutUndo()), "WithoutUndo", "Reversible");
  }

  @OnEveryEngine
  void createdLpIsRefusedLikewise(Engine engine) {
    isRefused(
        engine,
        Puppet.once(7, lp -> lp.create(1, new Shop(System.out))),
        "LP 1",
        "7.0",
        "Shop.stock",
        "PrintStream");
  }

  @OnEveryEngine
  void immutableOrSharedObjectsMayBeHeldByAll(Engine engine) {
    for (Object common :
        List.of(
            "text", Mode.SEQUENTIAL, NOTE, Map.of(1, List.of(NOTE)), new Catalogue(new int[9]))) {
      assertThat(engine.output(shops(() -> common))).hasSize(3 * 4);
    }
  }
}
