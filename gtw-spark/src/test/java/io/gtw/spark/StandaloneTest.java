package io.gtw.spark;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * A master and workers in processes of their own. Inputs are named as only the driver finds them.
 */
@EnabledOnOs(OS.LINUX)
@Timeout(400)
@Tag("slow")
class StandaloneTest {
  private static final String LOOPBACK = "--host 127.0.0.1 --port 0 --webui-port 0";

  @TempDir Path folder;
  private Site site;
  private String master;

  @BeforeEach
  void startAMaster() throws Exception {
    site = new Site(folder);
    Process process = site.spark("master", "master.Master", LOOPBACK);
    Files.copy(Path.of("src/test/resources/Gated.java"), folder.resolve("Gated.java"));
    for (String size : List.of("1", "20", "bad")) {
      Files.writeString(Files.createDirectory(folder.resolve(size)).resolve("step.txt"), size);
    }
    Pattern address = Pattern.compile("spark://127.0.0.1:\\d+(?=\\s)");
    site.await(process, "master", () -> address.matcher(site.log("master")).find());
    Matcher found = address.matcher(site.log("master"));
    master = found.results().findFirst().orElseThrow().group();
  }

  @AfterEach
  void endTheProcesses() {
    site.close();
  }

  @Test
  void sweepThatLosesAWorkerWritesTheSameBytesAndPinsNoThread() throws Exception {
    Process doomed = worker("one");
    worker("two");
    Path notes = Files.createDirectory(folder.resolve("notes"));
    String sweep =
        "sweep Gated.java --vary stage=1..3 --vary steps=1/step.txt,20/step.txt,bad/step.txt"
            + " --replications 2";

    Process driver =
        site.gtw(
            "driver",
            "%s --csv there.csv --workers 2 --notes %s --spark %s".formatted(sweep, notes, master));
    site.await(driver, "driver", () -> notes("waiting").size() == 2);
    assertThat(Files.readAllLines(folder.resolve("there.csv.journal"))).hasSizeGreaterThan(2);
    assertThat(doomed.descendants()).anyMatch(p -> notes("waiting").contains("waiting " + p.pid()));
    Site.kill(doomed);
    Files.createFile(notes.resolve("go"));

    assertThat(driver.waitFor()).as(site.log("driver")).isEqualTo(1);
    assertThat(site.gtw("here", sweep + " --csv here.csv").waitFor()).isEqualTo(1);
    assertThat(folder.resolve("there.csv")).hasSameBinaryContentAs(folder.resolve("here.csv"));
    List<String> rows = Files.readAllLines(folder.resolve("there.csv"));
    assertThat(rows).hasSize(1 + 18).filteredOn(row -> row.contains("holds no number")).hasSize(6);
    assertThat(site.log("driver")).doesNotContain("\tat ", "SLF4J", "WARNING");
    String all =
        Files.readString(Path.of("/proc/self/status"))
            .replaceFirst("(?s).*Cpus_allowed_list:\\s*(\\S+).*", "$1");
    assertThat(notes("cpus"))
        .containsExactlyInAnyOrder("cpus gtw-worker-0 " + all, "cpus gtw-worker-1 " + all);
  }

  @Test
  void sparkSubmitShipsAModelsJarAndARunThatEndsASharedExecutorFailsAlone() throws Exception {
    worker("one");
    Path classes = folder.resolve("classes");
    Site.tool(
        "javac",
        "-cp",
        site.lib.resolve("gtw-core.jar"),
        "-d",
        classes,
        folder.resolve("Gated.java"));
    Site.tool("jar", "cf", folder.resolve("gated.jar"), "-C", classes, ".");
    String jars;
    try (Stream<Path> files = Files.walk(site.lib)) {
      jars = files.map(Path::toString).filter(name -> name.endsWith(".jar")).collect(joining(","));
    }

    Process driver =
        site.spark(
            "driver",
            "SparkSubmit",
            "--master %s --conf spark.task.maxFailures=2 --conf spark.task.cpus=1 --jars %s"
                    .formatted(master, jars)
                + " --class io.gtw.cli.Gtw gtw/lib/gtw-cli.jar sweep Gated --classpath gated.jar"
                + " --steps 1/step.txt --vary stage=0,2 --replications 1 --csv t.csv --notes "
                + Files.createDirectory(folder.resolve("notes")));

    assertThat(driver.waitFor()).as(site.log("driver")).isEqualTo(1);
    assertThat(folder.resolve("t.csv")).as(site.log("driver")).exists();
    List<String> rows = Files.readAllLines(folder.resolve("t.csv"));
    assertThat(rows.get(1)).startsWith("0,1,").contains("its executor was lost");
    assertThat(rows.get(2)).matches("2,1,\\d+,\\p{XDigit}{16},[-.\\d]+,");
  }

  private Process worker(String name) throws IOException {
    String resources = " --cores 2 --memory 600m --work-dir " + folder.resolve(name);
    return site.spark(name, "worker.Worker", LOOPBACK + resources + " " + master);
  }

  private List<String> notes(String kind) {
    return Stream.of(folder.resolve("notes").toFile().list())
        .filter(n -> n.startsWith(kind))
        .toList();
  }
}
