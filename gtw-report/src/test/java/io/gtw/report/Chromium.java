package io.gtw.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** A page after headless Chromium has run its scripts, and what it wrote to the console. */
record Chromium(Document page, List<String> console) {
  private static final String FLAGS =
      "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
          + " --disable-component-update --disable-sync --enable-logging=stderr --dump-dom";

  static Chromium open(String html, int width, Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("page.html"), html);
    List<String> command = new ArrayList<>(List.of(program()));
    command.addAll(List.of(FLAGS.split(" ")));
    command.add("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    command.add("--user-data-dir=" + folder.resolve("profile"));
    command.add("--window-size=" + width + ",900");
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.add(file.toUri().toString());
    File dom = folder.resolve("dom.html").toFile();
    Path log = folder.resolve("log.txt");
    Process browser =
        new ProcessBuilder(command).redirectOutput(dom).redirectError(log.toFile()).start();
    try {
      assertThat(browser.waitFor(100, TimeUnit.SECONDS)).as("Chromium ended").isTrue();
    } finally {
      browser.descendants().forEach(ProcessHandle::destroyForcibly);
      browser.destroyForcibly();
    }
    assertThat(browser.exitValue()).as(Files.readString(log)).isZero();
    return new Chromium(
        Jsoup.parse(dom, "UTF-8"),
        Files.readAllLines(log).stream().filter(line -> line.contains(":CONSOLE")).toList());
  }

  private static String program() {
    Optional<Path> found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> Path.of(folder, "chromium"))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(found.isPresent() || "true".equals(System.getenv("CI")), "no chromium on the PATH");
    return found.orElseThrow(() -> new AssertionError("CI needs chromium on the PATH")).toString();
  }
}
