package io.gtw.models.internal;

import io.gtw.InputException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A user's text file, read once, in any {@link Encoding} and with any line ends. It also words the
 * faults that a reader finds, so that all of them name the file and line alike.
 */
public final class TextFile extends Reader {
  /** The most characters in a line. */
  public static final int MAX_LINE = 1 << 20;

  private static final int MAX_QUOTE = 60;
  private static final int CHUNK = 1 << 14;
  private static final char DOS_END_OF_FILE = 0x1a;

  private final Path path;
  private final long maxBytes;
  private Reader source = Reader.nullReader();
  private Encoding encoding = Encoding.EIGHT_BIT;
  private Charset codePage = Encoding.WINDOWS_1252;

  /** The text passes from the source through these three in turn. */
  private final CharBuffer chunk = CharBuffer.allocate(CHUNK).limit(0);

  private final StringBuilder unfinished = new StringBuilder();
  private CharBuffer finished = CharBuffer.allocate(0);
  private long total;
  private char previous;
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
    whileOpen(
        () -> {
          for (String text = nextLine(false); text != null; text = nextLine(false)) {
            action.accept(text);
          }
        });
  }

  /**
   * Runs an action that takes the text from {@link #read()}, with a line feed after each line. Its
   * lines may be of any length.
   */
  public void whileOpen(Runnable action) {
    if (Files.isDirectory(path)) {
      throw fileFault("this is a directory, not a file");
    }
    try (var bytes = new PushbackInputStream(Files.newInputStream(path), Encoding.HEAD_BYTES)) {
      checkSize(Files.size(path));
      encoding = Encoding.detect(bytes);
      source = new InputStreamReader(bytes, encoding.charset());
      action.run();
    } catch (NoSuchFileException e) {
      throw new InputException(path + ": there is no such file", e);
    } catch (AccessDeniedException e) {
      throw new InputException(path + ": there is no permission to read it", e);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** The character that {@link #read()} gives next, or -1 at the end. */
  public int peek() {
    if (!finished.hasRemaining()) {
      String text = nextLine(true);
      if (text == null) {
        return -1;
      }
      finished = CharBuffer.wrap(unfinished.isEmpty() ? text + "\n" : text);
    }
    return finished.charAt(0);
  }

  @Override
  public int read() {
    return peek() < 0 ? -1 : finished.get();
  }

  @Override
  public int read(char[] into, int offset, int length) {
    int count = 0;
    while (count < length && peek() >= 0) {
      into[offset + count++] = finished.get();
    }
    return count == 0 && length > 0 ? -1 : count;
  }

  /** Does nothing, since {@link #whileOpen} closes the file. */
  @Override
  public void close() {}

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

  /**
   * The next line, or null at the end. A long line may come in parts for as long as it is ASCII;
   * the encoding of any other text is known only at the line's end.
   */
  private @Nullable String nextLine(boolean inParts) {
    boolean begins = unfinished.isEmpty();
    line = begins ? Math.min(line, Integer.MAX_VALUE - 1) + 1 : line;
    boolean mayCut = inParts;
    int c = nextCharacter();
    for (; c >= 0 && c != '\n'; c = nextCharacter()) {
      if (!inParts && unfinished.length() == MAX_LINE) {
        throw fault("the line passes the limit of " + grouped(MAX_LINE) + " characters");
      }
      mayCut &= c < 0x80;
      if (mayCut && unfinished.length() == CHUNK) {
        break;
      }
      unfinished.append((char) c);
    }
    if (c < 0 && unfinished.isEmpty()) {
      return null;
    }
    String text = unfinished.toString();
    unfinished.setLength(0);
    if (c >= 0 && c != '\n') {
      unfinished.append((char) c);
    }
    codePage = line == 1 && begins ? Encoding.codePage(text) : codePage;
    return encoding.finish(text, codePage);
  }

  /** Gives any line end as a line feed, and the file's end as -1. */
  private int nextCharacter() {
    while (chunk.hasRemaining() || refill()) {
      char c = chunk.get();
      boolean skipped = c == DOS_END_OF_FILE || (c == '\n' && previous == '\r');
      previous = c;
      if (c == 0) {
        throw fault("this is not plain text; unpack the file, or save it as text");
      } else if (!skipped) {
        return c == '\r' ? '\n' : c;
      }
    }
    return -1;
  }

  private boolean refill() {
    try {
      total += Math.max(0, source.read(chunk.clear()));
    } catch (IOException e) {
      throw unreadable(e);
    }
    checkSize(total);
    return chunk.flip().hasRemaining();
  }

  private InputException unreadable(IOException cause) {
    return new InputException(path + ": cannot read it: " + cause.getMessage(), cause);
  }

  private void checkSize(long bytes) {
    if (bytes > maxBytes) {
      throw fileFault("the file passes the limit of " + grouped(maxBytes) + " bytes");
    }
  }
}
