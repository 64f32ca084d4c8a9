package io.gtw.internal.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class WholeFileTest {
  @TempDir Path folder;

  @Test
  void closingSparesTheNextWritersPartialFile() throws IOException {
    Path file = folder.resolve("out");
    WholeFile first = new WholeFile(file);
    first.commit();
    try (WholeFile second = new WholeFile(file)) {
      assertThat(second.partial()).isEqualTo(first.partial());
      second.stream().write("second".getBytes(UTF_8));

      first.close();
      second.commit();
    }

    assertThat(file).hasContent("second");
  }

  @Test
  void writersAtOnceAllSucceedAndEachSeesAWholeFile() throws Exception {
    Path file = folder.resolve("out");
    List<String> texts = List.of("a".repeat(100), "b".repeat(200), "c".repeat(300));
    List<FutureTask<String>> writers =
        texts.stream().map(text -> new FutureTask<>(() -> rewrite(file, text, texts))).toList();

    writers.forEach(writer -> new Thread(writer).start());

    for (FutureTask<String> writer : writers) {
      assertThat(writer.get()).isIn(texts);
    }
    assertThat(folder.toFile().list()).containsExactly("out");
  }

  @Test
  void danglingLinksAreWrittenThrough() throws IOException {
    Path target = Files.createDirectory(folder.resolve("runs")).resolve("7.txt");
    Files.createSymbolicLink(folder.resolve("runs/latest"), Path.of("7.txt"));
    Path link = Files.createSymbolicLink(folder.resolve("out"), Path.of("runs/latest"));
    assertThat(WholeFile.placeOf(link)).isEqualTo(WholeFile.placeOf(target));

    write(link, "new");

    assertThat(link).isSymbolicLink();
    assertThat(target).hasContent("new");
  }

  @Test
  void circleOfLinksIsRefused() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("out"), Path.of("out"));

    assertThatThrownBy(() -> new WholeFile(link)).hasMessageContaining("circle");
  }

  @Test
  void interruptedThreadWritesAndStaysInterrupted() throws IOException {
    Thread.currentThread().interrupt();

    write(folder.resolve("out"), "new");

    assertThat(Thread.interrupted()).isTrue();
    assertThat(folder.resolve("out")).hasContent("new");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 5, 70_000, 100_000, 200_000})
  void copyInPlaceReplacesAFileOfAnyLength(int oldLength) throws IOException {
    Path source = Files.writeString(folder.resolve("source"), "0123456".repeat(10_000));
    Path target = Files.writeString(folder.resolve("target"), "x".repeat(oldLength));

    InPlaceCopy.overwrite(target, source);

    assertThat(target).hasSameBinaryContentAs(source);
  }

  @Test
  void leftoverWhoseNameHasBeenTakenAgainIsNotDeleted() throws IOException {
    Path partial = Files.writeString(folder.resolve("out.partial"), "left");
    List<StalePartialFile> found = Stream.ofNullable(StalePartialFile.at(partial)).toList();
    Files.move(partial, folder.resolve("elsewhere"));

    try (WholeFile next = new WholeFile(folder.resolve("out"))) {
      found.get(0).delete();

      assertThat(next.partial()).isEqualTo(partial).exists();
    }
  }

  private static String rewrite(Path file, String text, List<String> wholes) throws IOException {
    for (int i = 0; i < 30; i++) {
      write(file, text);
      assertThat(Files.readString(file)).isIn(wholes);
    }
    return Files.readString(file);
  }

  private static void write(Path file, String text) throws IOException {
    try (WholeFile whole = new WholeFile(file)) {
      whole.stream().write(text.getBytes(UTF_8));
      whole.commit();
    }
  }
}
