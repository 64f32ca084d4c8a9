package io.gtw.models.internal;

import static io.gtw.models.Runs.assertRefuses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void unicodeReadsAlikeWithOrWithoutAMark(String charset) throws IOException {
    for (String mark : List.of("", Character.toString(0xfeff))) {
      assertThat(lines((mark + "a€\n信号\n").getBytes(charset))).containsExactly("a€", "信号");
    }
  }

  @Test
  void bytesThatAreNotUtf8ReadAsWindows1252() throws IOException {
    assertThat(lines("geprüft €".getBytes("windows-1252"))).containsExactly("geprüft €");
    assertThat(lines(new byte[] {(byte) 0x81, '\n', (byte) 0x8d})).doesNotHaveDuplicates();
  }

  @Test
  void anyLineEndCountsOnceAndTheLastMayBeMissing() throws IOException {
    assertThat(lines("a\r\nb\rc\n\nd".getBytes("UTF-8"))).containsExactly("a", "b", "c", "", "d");
  }

  @Test
  void aLineMayReachTheLimitButNotPassIt() throws IOException {
    String longest = "x".repeat(TextFile.MAX_LINE);

    assertThat(lines(longest.getBytes("UTF-8"))).containsExactly(longest);
    assertRefuses(
        () -> lines(("\r\n" + longest + "x").getBytes("UTF-8")),
        "file.txt:2: the line passes the limit of 1,048,576");
  }

  @Test
  void aFileOverItsLimitIsRefusedBeforeAnyLine() throws IOException {
    Path path = Files.writeString(folder.resolve("file.txt"), "a\n".repeat(50_000));
    List<String> seen = new ArrayList<>();

    assertThatThrownBy(() -> new TextFile(path, 99_999).forEachLine(seen::add))
        .hasMessageContaining("limit of 99,999 bytes");
    assertThat(seen).isEmpty();
  }

  @Test
  void whatIsNoTextFileIsNamed() throws IOException {
    Path packed = folder.resolve("packed.gz");
    new GZIPOutputStream(Files.newOutputStream(packed)).close();

    assertThatThrownBy(() -> lines(packed)).hasMessageContaining("packed.gz:1: this is not plain");
    assertThatThrownBy(() -> lines(folder)).hasMessageContaining("directory");
    assertThatThrownBy(() -> lines(folder.resolve("gone"))).hasMessageContaining("no such file");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aPipeReadsAsAFileDoes() throws Exception {
    Path pipe = folder.resolve("pipe");
    new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor();
    var writer = new FutureTask<>(() -> Files.writeString(pipe, "first\nsecond"));
    new Thread(writer).start();

    assertThat(lines(pipe)).containsExactly("first", "second");
    writer.get();
  }

  @Test
  void aQuoteIsShortAndCannotSteerATerminal() {
    assertThat(TextFile.quote("\033[2J")).isEqualTo("'<U+001B>[2J'");
    assertThat(TextFile.quote("x".repeat(1000))).isEqualTo("'" + "x".repeat(60) + "...'");
  }

  private List<String> lines(byte[] content) throws IOException {
    return lines(Files.write(folder.resolve("file.txt"), content));
  }

  private static List<String> lines(Path path) {
    List<String> lines = new ArrayList<>();
    new TextFile(path, Long.MAX_VALUE).forEachLine(lines::add);
    return lines;
  }
}
