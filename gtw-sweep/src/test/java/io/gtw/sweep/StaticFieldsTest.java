package io.gtw.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.Model;
import io.gtw.Parameter;
import io.gtw.Simulation;
import io.gtw.loader.internal.model.ModelFinder;
import io.gtw.loader.internal.model.ModelType;
import io.gtw.loader.internal.model.StaticIsolation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class StaticFieldsTest {
  private static final String SHOP =
      """
      import io.gtw.*;
      import java.util.*;

      public class Shop implements Model {
        @Parameter("Goods") int goods;

        static class Till extends LogicalProcess<String> {
          protected void handle(String sale) {}
        }

        public Simulation build() {
          long stock = Store.add(goods);
          return Simulation.of(1, id -> new Till()).conclude(r -> r.put("stock", stock));
        }
      }
      """;

  static final class Cached implements Model {
    enum Size {
      LARGE;

      @SuppressWarnings("ImmutableEnumChecker")
      int uses;
    }

    static final Map<Integer, Integer> SQUARES = new HashMap<>();
    static final int[] STEADY = {1, 2};
    static int setByTheProgram;

    @Parameter("A side")
    int side;

    @Override
    public Simulation build() {
      SQUARES.put(side, side * side);
      // This fills a static cache of GTW's own, which must not be named.
      Estimate.of(new double[4321]);
      Size.LARGE.uses++;
      return new Ferry().build().conclude(r -> r.put("given", setByTheProgram * STEADY[0]));
    }
  }

  static final class Lazy implements Model {
    static final class Holder {
      static final int[] TABLE = new int[length];
    }

    static int length;

    @Override
    public Simulation build() {
      length = 3;
      return new Ferry().build().conclude(r -> r.put("length", Holder.TABLE.length));
    }
  }

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "static int n; static int add(int x) { return n += x; }",
        "static final int[] N = {0}; static int add(int x) { return N[0] += x; }",
        "static final List<Integer> N = new ArrayList<>();"
            + " static int add(int x) { N.add(x); return N.get(0); }",
        "static final List<int[]> N = List.of(new int[1]);"
            + " static int add(int x) { return N.get(0)[0] += x; }",
        "static final List<Integer> N = Math.abs(1) > 0 ? new ArrayList<>() : List.of();"
            + " static int add(int x) { N.add(x); return N.get(0); }",
        "enum E { A; int n; } static int add(int x) { return E.A.n += x; }",
        "enum E { A { int n; int f(int x) { return n += x; } }; abstract int f(int x); }"
            + " static int add(int x) { return E.A.f(x); }",
        "record R(int[] n) {} interface I { R ONE = new R(new int[1]); } static class C implements I {}"
            + " static int add(int x) { return C.ONE.n()[0] += x; }",
        "static int n; static int add(int x) { try { var f = Store.class.getDeclaredField(\"n\");"
            + " f.setInt(null, n + x); return n; } catch (Exception e) { return -1; } }"
      })
  void eachRunOfASourceFileHasStaticsOfItsOwn(String store) throws IOException {
    assertRunsAreApart(fromSource(store));
  }

  @Test
  void eachRunHasItsOwnStaticsOnTheClassPathToo() throws IOException {
    Path classes = folder.resolve("classes");
    Path shop = Files.writeString(folder.resolve("Shop.java"), SHOP);
    Path store =
        Files.writeString(
            folder.resolve("Store.java"),
            "public class Store { static int n; public static int add(int x) { return n += x; } }");
    String[] arguments = {
      "-cp", System.getProperty("java.class.path"), "-d", "" + classes, "" + shop, "" + store
    };
    assertThat(ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, arguments))
        .isZero();
    ModelFinder finder = new ModelFinder(List.of(classes));

    assertRunsAreApart(finder.find("Shop", warnings::add));
    assertRunsAreApart(finder.find(shop.toString(), warnings::add));
  }

  @Test
  void modelWhoseStaticsCannotChangeIsLoadedOnce() throws IOException {
    ModelType type =
        fromSource(
            """
            enum E { A(1); final int n; E(int n) { this.n = n; } }
            record R(String name, E kind) {}
            static final R ONE = new R("a", E.A);
            static final List<String> NAMES = List.of("a", "b");
            static double rate = 2;
            static int add(int x) { assert rate > 0; return switch (ONE.kind()) { case A -> x; }; }
            """);

    assertThat(new StaticIsolation(type, Sweep.class).<ModelType>apply(each -> each))
        .isSameAs(type);
  }

  @Test
  void programsOwnStaticsStayItsOwnAndThoseThatChangeAreNamedOnce() {
    Cached.setByTheProgram = 5;

    Table table = Sweep.of(Cached.class).vary("side", 1, 2).onWarning(warnings::add).run();

    assertThat(table.points().get(1).estimate("given").mean()).isEqualTo(5);
    assertThat(warnings)
        .satisfiesExactlyInAnyOrder(
            text -> assertThat(text).contains("Cached.SQUARES changed"),
            text -> assertThat(text).contains("Size.LARGE changed"));
  }

  @Test
  void watchingInitialisesNoClassBeforeItsTime() {
    Table table = Sweep.of(Lazy.class).onWarning(warnings::add).run();

    assertThat(table.points().get(0).estimate("length").mean()).isEqualTo(3);
    assertThat(warnings).singleElement().asString().contains("Lazy.length changed");
  }

  private void assertRunsAreApart(ModelType type) {
    Sweep sweep = Sweep.of(type.type()).vary("goods", 2, 5).replications(2).parallel(2);

    assertThat(sweep.onWarning(warnings::add).run().runs())
        .extracting(run -> run.results().get("stock"))
        .containsExactly(2L, 2L, 5L, 5L);
    assertThat(warnings).isEmpty();
  }

  private ModelType fromSource(String store) throws IOException {
    Path file =
        Files.writeString(folder.resolve("Shop.java"), SHOP + "class Store {" + store + "}");
    return new ModelFinder(List.of()).find(file.toString(), warnings::add);
  }
}
