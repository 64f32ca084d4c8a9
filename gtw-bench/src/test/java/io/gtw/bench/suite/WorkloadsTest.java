package io.gtw.bench.suite;

import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.Mode;
import io.gtw.bench.measure.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class WorkloadsTest {
  @TempDir Path folder;

  @Test
  void everyBuiltInModelGetsWhatItNeedsToBeBuilt() throws IOException {
    for (Workload workload : Inputs.usual()) {
      assertThat(Inputs.complete(workload, this::write).simulation()).isNotNull();
    }
  }

  @Test
  void generatedCircuitMultiplies() throws IOException {
    List<String> vectors = new ArrayList<>();
    List<String> products = new ArrayList<>();
    for (int pair = 0; pair < 256; pair++) {
      vectors.add(lowestBitFirst(pair));
      products.add(lowestBitFirst((pair % 16) * (pair / 16)));
    }
    List<String> outputs = new ArrayList<>();

    Workload.parse("circuit")
        .with("--netlist", write("m.bench", Inputs.multiplier(4)).toString())
        .with("--vectors", write("m.vectors", String.join("\n", vectors)).toString())
        .simulation()
        .mode(Mode.SEQUENTIAL)
        .output(outputs::add)
        .run();

    assertThat(outputs).isEqualTo(products);
  }

  @Test
  void quotesKeepAPathWithSpacesInOneWord() {
    Workload workload =
        Workload.parse(" circuit --end=5 --netlist \"Al's nets/a.bench\" --vcd='b c'");

    assertThat(workload.until("7").words())
        .containsExactly("circuit", "--netlist", "Al's nets/a.bench", "--vcd=b c", "--end", "7");
  }

  /** An LP is several objects, and two pending events take 32 bytes of the queue. */
  @Test
  void sizeCountsPholdsEventsAndItsHeap() {
    Workload workload = Workload.parse("phold --lps 50000 --events-per-lp 2");

    ModelSize size = ModelSize.take(workload, List.of(Setting.SEQUENTIAL), 0.1);

    assertThat(size.lps()).isEqualTo(50_000);
    assertThat(size.pendingEvents()).isEqualTo(100_000);
    assertThat(size.bytesAnLp(Setting.SEQUENTIAL).get(0)).isGreaterThan(32 + 2 * 16);
  }

  @Test
  void fixedChoicesAreEveryParallelModeWithEveryPlacement() {
    assertThat(Setting.all(List.of(1, 4), false))
        .map(Setting::toString)
        .containsExactly("sequential", "optimistic on 1", "optimistic on 4", "no options");
    assertThat(Setting.all(List.of(1, 4), true))
        .map(Setting::toString)
        .doesNotHaveDuplicates()
        .contains("conservative on 4", "mixed on 4, block", "optimistic on 4, round-robin");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static String lowestBitFirst(int value) {
    return new StringBuilder(Integer.toBinaryString(256 + value).substring(1)).reverse().toString();
  }
}
