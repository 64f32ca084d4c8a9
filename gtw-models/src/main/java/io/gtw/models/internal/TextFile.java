package io.gtw.models.internal;

import io.gtw.InputException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * A user's text file, read a line at a time in any {@link Encoding} and with any line ends. It also
 * words the faults that a reader finds, so that all of them name the file and line alike.
 */
public final class TextFile {
  /** The most characters in a line. */
  public static final int MAX_LINE = 1 << 20;

  private static final int MAX_QUOTE = 60;
  private static final char DOS_END_OF_FILE = 0x1a;

  private final Path path;
  private final long maxBytes;
  private int maxLine = MAX_LINE;
  private Charset codePage = Encoding.WINDOWS_1252;
  private int line;

  /** Names a file, which will be refused if it is larger than {@code maxBytes}. */
  public TextFile(Path path, long maxBytes) {
    this.path = path;
    this.maxBytes = maxBytes;
  }

  /**
   * Hands over each line, without its end. The file is read once, so it may be a pipe.
   *
   * @throws InputException if the file cannot be read, is not text, or passes a limit
   */
  public void forEachLine(Consumer<String> action) {
    if (Files.isDirectory(path)) {
      throw fileFault("this is a directory, not a file");
    }
    try (var bytes = new PushbackInputStream(Files.newInputStream(path), Encoding.HEAD_BYTES)) {
      checkSize(Files.size(path));
      Encoding encoding = Encoding.detect(bytes);
      split(
          new InputStreamReader(bytes, encoding.charset()),
          text -> {
            codePage = line == 1 ? Encoding.codePage(text) : codePage;
            action.accept(encoding.finish(text, codePage));
          });
    } catch (NoSuchFileException e) {
      throw new InputException(path + ": there is no such file", e);
    } catch (AccessDeniedException e) {
      throw new InputException(path + ": there is no permission to read it", e);
    } catch (IOException e) {
      throw new InputException(path + ": cannot read it: " + e.getMessage(), e);
    }
  }

  /** The whole file, with a line feed after each line. Its lines may be of any length. */
  public String text() {
    var text = new StringBuilder();
    maxLine = Integer.MAX_VALUE;
    forEachLine(each -> text.append(each).append('\n'));
    return text.toString();
  }

  /** The number of the line being read, from 1. */
  public int line() {
    return line;
  }

  /** Puts the file and a line before a message. */
  public String at(int line, String message) {
    return path + ":" + line + ": " + message;
  }

  /** A fault in the line being read. */
  public InputException fault(String message) {
    return fault(line, message);
  }

  /** A fault in a line that has been read. */
  public InputException fault(int line, String message) {
    return new InputException(at(line, message));
  }

  /** A fault in the file as a whole. */
  public InputException fileFault(String message) {
    return new InputException(path + ": " + message);
  }

  /** A user's text as a message may show it: in quotes, short, and with nothing invisible. */
  public static String quote(String text) {
    var shown = new StringBuilder("'");
    for (int c : text.codePoints().limit(MAX_QUOTE).toArray()) {
      boolean hidden = Character.isISOControl(c) || Character.getType(c) == Character.FORMAT;
      shown.append(hidden && c != '\t' ? "<U+%04X>".formatted(c) : Character.toString(c));
    }
    return shown + (text.codePointCount(0, text.length()) > MAX_QUOTE ? "...'" : "'");
  }

  /** A limit as a message shows it, the same in every locale. */
  public static String grouped(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** Whether a character shows as blank, as do the no-break spaces of text pasted from a page. */
  public static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x200b;
  }

  private void split(Reader reader, Consumer<String> action) throws IOException {
    var text = new StringBuilder();
    char[] chunk = new char[1 << 14];
    char previous = 0;
    long total = 0;
    line = 1;
    for (int length = reader.read(chunk); length >= 0; length = reader.read(chunk)) {
      total += length;
      checkSize(total);
      for (int i = 0; i < length; i++) {
        char c = chunk[i];
        if (c == '\r' || (c == '\n' && previous != '\r')) {
          action.accept(text.toString());
          text.setLength(0);
          line = Math.min(line, Integer.MAX_VALUE - 1) + 1;
        } else if (c != '\n' && c != DOS_END_OF_FILE) {
          append(text, c);
        }
        previous = c;
      }
    }
    if (!text.isEmpty()) {
      action.accept(text.toString());
    }
  }

  private void append(StringBuilder text, char c) {
    if (c == 0) {
      throw fault("this is not plain text; unpack the file, or save it as text");
    }
    if (text.length() == maxLine) {
      throw fault("the line passes the limit of " + grouped(MAX_LINE) + " characters");
    }
    text.append(c);
  }

  private void checkSize(long bytes) {
    if (bytes > maxBytes) {
      throw fileFault("the file passes the limit of " + grouped(maxBytes) + " bytes");
    }
  }
}
