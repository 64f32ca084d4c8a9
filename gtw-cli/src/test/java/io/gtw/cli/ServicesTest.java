package io.gtw.cli;

import static io.gtw.cli.Invocation.gtw;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A model on --classpath that fails wherever ServiceLoader does not find its tariff. */
@Tag("slow")
class ServicesTest {
  private static final String TOLL =
      """
      import io.gtw.*;
      import java.util.ServiceLoader;

      public class Toll implements Model {
        public interface Tariff { int price(); }

        public static class Flat implements Tariff { public int price() { return 7; } }

        record Car() {}

        enum Lane { FAST; final int fee = price(); }

        @Parameter("The lane") Lane lane;
        static int builds;
        final int atFirst = price();

        static int price() {
          return ServiceLoader.load(Tariff.class).findFirst().orElseThrow().price();
        }

        static class Booth extends LogicalProcess<Car> {
          int takings = price();

          protected void start() { send(id(), 1, new Car()); }

          protected void handle(Car car) {
            takings += price();
            onCommit(() -> price());
            send(1 - id(), 1, car);
          }

          protected void finish(Results results) { results.add("takings", takings + price()); }
        }

        public Simulation build() {
          builds += price();
          return Simulation.of(2, id -> new Booth()).endTime(3.5);
        }
      }
      """;

  @TempDir static Path classes;
  @TempDir Path folder;

  @BeforeAll
  static void compile() throws IOException {
    Jdk.javac(Files.writeString(classes.resolve("Toll.java"), TOLL));
    Path services = Files.createDirectories(classes.resolve("META-INF/services"));
    Files.writeString(services.resolve("Toll$Tariff"), "Toll$Flat");
  }

  @Test
  void aRunAndItsResumptionFindThemAndTheCallerKeepsItsLoader() {
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    Path saved = folder.resolve("saved");

    Invocation run = gtw("run Toll --json --workers 2 --classpath", classes, "--checkpoint", saved);
    Invocation resumed = gtw("resume --json --end 5.5", saved);

    assertThat(run.results().get("takings").getAsInt()).isEqualTo(2 * 7 * (2 + 3));
    assertThat(resumed.results().get("takings").getAsInt()).isEqualTo(2 * 7 * (2 + 5));
    assertThat(Thread.currentThread().getContextClassLoader()).isSameAs(before);
  }

  @Test
  void aCheckFindsThem() {
    assertThat(gtw("check Toll --classpath", classes).flowed()).contains("passed");
  }

  @Test
  void eachRunOfASweepFindsThoseOfItsOwnClassLoader() {
    assertThat(gtw("sweep Toll --replications 3 --classpath", classes).flowed()).contains(" 70");
  }
}
